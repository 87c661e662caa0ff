import type { LabElement } from "../app/context.ts";

/** Lets an element sit out a drag while it is off the screen, or shows no more than its first `steadyPixels`. */
export function showDragOnlyInView(host: LabElement, steadyPixels = 0): void {
  const follow = (entries: IntersectionObserverEntry[]) => {
    const wasInView = host.showsDrag;
    host.showsDrag = entries.at(-1)?.isIntersecting ?? true;
    if (host.showsDrag && !wasInView) host.requestUpdate();
  };
  const observer = new IntersectionObserver(follow, { rootMargin: `0px 0px ${-steadyPixels}px` });
  host.addController({
    hostConnected: () => observer.observe(host),
    hostDisconnected: () => observer.disconnect(),
  });
}
