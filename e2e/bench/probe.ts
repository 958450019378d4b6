/** Runs in the page. Times each upload and each move of the slider up to the end of the frame that paints its result. */
export function installProbe() {
  const probe = (window.probe = { loaded: undefined, latencies: [], frames: [], longestTask: 0 });
  let chosenAt;
  let moves = [];
  let frame = 0;

  // The money that the plan on screen was made for.
  const plannedFor = () => Number(document.querySelector('.headline').dataset.money);
  const afterPaint = (record) => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => record(performance.now());
    channel.port2.postMessage(0);
  };

  addEventListener('change', ({ target }) => target.type === 'file' && (chosenAt = performance.now()), true);
  addEventListener('input', ({ target }) => {
    if (target.type !== 'range') return;
    const move = { at: performance.now(), frame };
    // The app rounds the position, so its own field says which amount was asked for.
    queueMicrotask(() =>
      moves.push({
        ...move,
        cents: Number(document.querySelector('.money [type=text]').value.replace(/\D/g, '')),
      }),
    );
  });
  new PerformanceObserver((list) => {
    probe.longestTask = Math.max(probe.longestTask, ...list.getEntries().map(({ duration }) => duration));
  }).observe({ type: 'longtask' });

  (function onFrame() {
    requestAnimationFrame(onFrame);
    if (
      chosenAt &&
      document.querySelector('.schedule-rows li') &&
      document.querySelector('.recharts-line-curve')
    ) {
      const from = chosenAt;
      chosenAt = undefined;
      afterPaint((now) => (probe.loaded = now - from));
    }
    // A skipped position counts as painted when a later one is.
    const painted = moves.length
      ? moves.slice(0, moves.findLastIndex(({ cents }) => cents === plannedFor()) + 1)
      : [];
    moves = moves.slice(painted.length);
    probe.frames.push(...painted.map((move) => frame - move.frame));
    if (painted.length) afterPaint((now) => probe.latencies.push(...painted.map(({ at }) => now - at)));
    frame++;
  })();
}
