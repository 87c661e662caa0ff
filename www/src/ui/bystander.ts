import { noChange } from "lit";
import { type ChildPart, Directive, directive } from "lit/directive.js";
import type { Store } from "../app/store.ts";

class Bystander extends Directive {
  private hasRendered = false;

  render(_: Store, content: () => unknown): unknown {
    this.hasRendered = true;
    return content();
  }

  override update({ parentNode }: ChildPart, [store, content]: [Store, () => unknown]): unknown {
    const isElsewhere = store.isDragging && !store.dragged.includes(parentNode);
    return this.hasRendered && isElsewhere ? noChange : this.render(store, content);
  }
}

/** Content that shows nothing of a drag unless that began inside its parent. It catches up when the drag ends. */
export const bystander = directive(Bystander);
