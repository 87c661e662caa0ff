import type { Store } from "./store.ts";

/** A slider, or anything marked `data-drag`, is being dragged from the pointer's going down until it lifts. */
export function notePointer(event: PointerEvent, store: Store): void {
  store.press();
  const isHandle = (target: EventTarget) => target instanceof Element && target.matches("[type=range], [data-drag]");
  if (!event.composedPath().some(isHandle)) return;
  store.setDragged(event.composedPath());
  onLift(() => store.setDragged([]));
}

/** Calls `end` when the pointer that has just gone down lifts, wherever it then is. */
export function onLift(end: () => void): void {
  const lifted = new AbortController();
  lifted.signal.onabort = end;
  // After a context menu has opened, the lift is never reported. A host page may stop it on its way back up.
  for (const type of ["pointerup", "pointercancel", "contextmenu"]) {
    window.addEventListener(type, () => lifted.abort(), { capture: true, signal: lifted.signal });
  }
}

/** Keys that type or move a value run together into one step. Commands do not. */
export function notePress(event: KeyboardEvent, store: Store): void {
  const [control] = event.composedPath();
  const isCommand = event.ctrlKey || event.metaKey || event.key === "Enter" || control instanceof HTMLButtonElement;
  store.press(isCommand ? undefined : control);
}
