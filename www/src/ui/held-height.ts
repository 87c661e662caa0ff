import { noChange } from "lit";
import { Directive, directive, type ElementPart } from "lit/directive.js";

/** Whether a box is held at its height, and if so whether it may still grow to fit its content. */
export type Hold = "free" | "growing" | "fixed";

class HeldHeight extends Directive {
  private hold: Hold = "free";
  private observer?: ResizeObserver;

  render(_: Hold): typeof noChange {
    return noChange;
  }

  override update({ element }: ElementPart, [hold]: [Hold]): typeof noChange {
    const [box, content] = [element as HTMLElement, element.firstElementChild as HTMLElement];
    if (hold === this.hold || !box.isConnected) return noChange;
    this.hold = hold;
    this.observer?.disconnect();
    let height = 0;
    const fit = () => {
      // A bounding box would be too small or too large in a host page that scales the element, as slides do.
      height = Math.max(height, Number.parseFloat(getComputedStyle(content).height) || 0);
      box.style.cssText = `contain: size layout; overflow-y: ${hold === "fixed" ? "clip" : "visible"}; height: ${height}px`;
    };
    if (hold === "free") box.removeAttribute("style");
    else fit();
    if (hold === "growing") {
      this.observer = new ResizeObserver(fit);
      this.observer.observe(content);
    }
    return noChange;
  }
}

/**
 * For a box around one element whose words change during a drag. What lies below it then does not jump to and fro, and
 * the browser lays out the box alone instead of the whole page.
 */
export const heldHeight = directive(HeldHeight);
