import { expect } from '@playwright/test';

/** Runs in the page: the element of this kind that has this accessible name, if there is one. */
const named = (selector, name) =>
  [...document.querySelectorAll(selector)].find(
    (element) => (element.ariaLabel ?? (element.labels?.[0] ?? element).textContent).trim() === name,
  ) ?? null;

/** The app as a user meets it, by its stable names, through either engine's driver. */
export function screenOf(browser) {
  async function find(selector, name) {
    await expect
      .poll(() => browser.evaluate(named, selector, name), { message: `"${name}" is on the screen` })
      .not.toBeNull();
    return browser.element(named, selector, name);
  }

  /** The point at this share of an element's width. */
  const pointOn = (element, share) =>
    browser.evaluate(
      (element, share) => {
        element.scrollIntoView({ block: 'nearest' });
        const { x, y, width, height } = element.getBoundingClientRect();
        return { x: Math.round(x + width * share), y: Math.round(y + height / 2) };
      },
      element,
      share,
    );

  const screen = {
    settled: () =>
      expect
        .poll(() => browser.evaluate(() => document.querySelectorAll('[aria-busy=true]').length), {
          message: 'nothing is busy',
          timeout: 120_000,
        })
        .toBe(0),
    async upload(path) {
      const input = await find('input', 'Upload spreadsheet');
      await screen.settled();
      await browser.upload(input, path);
      await find('input', 'Funds');
      await screen.settled();
    },
    value: async (name) => browser.evaluate((input) => input.value, await find('input', name)),
    sliderEnd: async (name) => browser.evaluate((input) => Number(input.max), await find('input', name)),
    async press(name, key) {
      await browser.evaluate((input) => input.focus(), await find('input', name));
      await browser.press(key);
      await screen.settled();
    },
    async enter(name, text) {
      await browser.evaluate(
        (input) => {
          input.focus();
          input.select();
        },
        await find('input', name),
      );
      await browser.press(...text, 'Enter');
      await screen.settled();
    },
    async drag(name, ...shares) {
      const slider = await find('input', name);
      await browser.drag(...(await Promise.all(shares.map((share) => pointOn(slider, share)))));
      await screen.settled();
    },
    async choose(name) {
      await browser.drag(await pointOn(await find('label, button, [role=tab]', name), 0.5));
      await screen.settled();
    },
    text: () => browser.evaluate(() => document.body.innerText),
    decorations: (selector) =>
      browser.evaluate(
        (selector) =>
          [...document.querySelectorAll(selector)]
            .map((element) => getComputedStyle(element))
            .map((style) => `${style.textDecorationLine} ${style.textDecorationStyle}`),
        selector,
      ),
    /** By how many pixels a field's text sticks out of it, or the field out of anything around it. */
    overflow: async (name) =>
      browser.evaluate(
        (input) => {
          let most = input.scrollWidth - input.clientWidth;
          for (let box = input.parentElement; box; box = box.parentElement) {
            const { right, width } = box.getBoundingClientRect();
            if (width) most = Math.max(most, input.getBoundingClientRect().right - right);
          }
          return most;
        },
        await find('input', name),
      ),
    /** The schedule CSV, caught on its way to the browser's download folder. */
    async exported() {
      await browser.evaluate(() => {
        window.exported = null;
        URL.createObjectURL = (file) => {
          void file.text().then((text) => (window.exported = text));
          return 'about:blank';
        };
        HTMLAnchorElement.prototype.click = () => undefined;
      });
      await screen.choose('Export schedule (CSV)');
      const text = () => browser.evaluate(() => window.exported);
      await expect.poll(text, { message: 'a file is exported' }).not.toBeNull();
      return text();
    },
  };
  return screen;
}
