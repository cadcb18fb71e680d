import type { Page } from "@playwright/test";

/** Keeps others' changes from a page, to test what happens to someone who acts before the next poll. */
export const withoutPolls = (page: Page) => page.route("**/live/poll", (route) => route.abort());

export const setHidden = (page: Page, hidden: boolean) =>
  page.evaluate(
    (value) => {
      Object.defineProperty(document, "visibilityState", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    },
    hidden ? "hidden" : "visible",
  );

/** Polls at once, as on coming back to the tab, which spares a test the wait. */
export async function pollNow(page: Page) {
  const sent = page.waitForRequest("**/live/poll");
  await setHidden(page, false);
  await (await sent).response();
}
