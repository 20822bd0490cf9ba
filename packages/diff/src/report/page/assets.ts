/** Waits for the parser, since pictures and reviews arrive while the page is in use. */
export function readAsset(id: number): Promise<string> {
  return new Promise((resolve) => {
    const observer = new MutationObserver(look);
    function look(): void {
      const element = document.getElementById(`asset-${id}`);
      // Until something follows it, only a part of its text may be there.
      if (!element?.nextSibling) return;
      observer.disconnect();
      resolve(element.textContent);
    }
    observer.observe(document.body, { childList: true });
    look();
  });
}
