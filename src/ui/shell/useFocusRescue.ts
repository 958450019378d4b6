import { useEffect } from 'react';

/** Many buttons go away once used. The focus then moves to the nearest part of the page that is left. */
export function useFocusRescue(): void {
  useEffect(() => {
    let path: Element[] = [];
    const listening = new AbortController();
    addEventListener(
      'focusin',
      (event) => (path = event.composedPath().filter((node) => node instanceof Element)),
      listening,
    );
    const observer = new MutationObserver(() => {
      if (path[0]?.isConnected !== false || document.activeElement !== document.body) return;
      const survivor = path.find(
        (element) => element.isConnected && element.matches('section, main, header'),
      );
      path = [];
      if (!(survivor instanceof HTMLElement)) return;
      survivor.tabIndex = -1;
      survivor.focus({ preventScroll: true });
    });
    observer.observe(document.body, { childList: true, subtree: true });
    return () => {
      listening.abort();
      observer.disconnect();
    };
  }, []);
}
