import type { ReactiveController } from "lit";
import type { LabElement } from "../app/context.ts";

/** Lets an element sit out a drag for as long as it is off the screen. */
export function showDragOnlyInView(host: LabElement): void {
  const observer = new IntersectionObserver((entries) => {
    const wasInView = host.showsDrag;
    host.showsDrag = entries.at(-1)?.isIntersecting ?? true;
    if (host.showsDrag && !wasInView) host.requestUpdate();
  });
  host.addController({
    hostConnected: () => observer.observe(host),
    hostDisconnected: () => observer.disconnect(),
  } satisfies ReactiveController);
}
