/** Calls that neither depend on the context's styles nor change its state. */
const NEUTRAL_METHODS = /^(beginPath|closePath|arc|ellipse|rect|roundRect|create\w+|\w+To)$/;
const DRAWING_METHODS = /^(fill|stroke|clearRect|drawImage|measureText)/;

/**
 * Notices drawing code that only sets some styles and then draws. Such drawings, if they set the same styles,
 * can follow each other with no `save` and `restore` between, which are a tenth of what a small shape costs.
 */
export class StyleWatcher {
  /** Undefined once the code has done anything else. */
  #styles: string[] | undefined = [];
  #hasDrawn = false;

  /** Equal for drawings that can follow each other, and undefined for one that needs a fence of its own. */
  get key(): string | undefined {
    return this.#styles?.join();
  }

  /** An assignment with no effect may have been invalid, and would leave the last drawing's value in force. */
  assigned(name: string, before: unknown, after: unknown): void {
    // In Chromium, a pattern is drawn differently when it replaces a gradient.
    if (typeof after === 'object') this.#styles = undefined;
    if (this.#styles?.includes(name)) return;
    if (after !== before && !this.#hasDrawn) this.#styles?.push(name);
    else this.#styles = undefined;
  }

  /** The code has called a method, or read a property. */
  used(name: string, isMethod: boolean): void {
    if (isMethod && DRAWING_METHODS.test(name)) this.#hasDrawn = true;
    else if (!NEUTRAL_METHODS.test(name)) this.#styles = undefined;
  }
}
