// Turns the DOM's pointer and wheel events into those of a window system.
import type { Point } from "@m3ts/geometry";
import type { Button, Screen } from "@m3ts/trestle";
import { modifiersOf } from "./keyboardInput.ts";

/** In the order of the bits of `MouseEvent.buttons`. */
const buttons: readonly Button[] = ["MouseL", "MouseR", "MouseM", "Mouse0", "Mouse1"];

/** How far a finger may wander, in CSS pixels, before it is taken to be scrolling. */
const touchSlop = 8;

/** CSS pixels in a line, for wheels that count lines. */
const lineHeight = 16;

/** Reports the pointer over `canvas` to `screen`, calling `clicked` after each button transition. */
export function listenToPointer(
  canvas: HTMLCanvasElement,
  screen: Screen,
  signal: AbortSignal,
  clicked: () => void,
): void {
  const { pointer } = screen.trestle;
  /** A finger drags like a mouse, unless its first real move scrolls something. */
  let finger:
    | { start: Point.T; last: Point.T; mode: "Undecided" | "Dragging" | "Scrolling" }
    | undefined;

  const scale = (): number => canvas.width / (canvas.getBoundingClientRect().width || 1);
  const pointOf = (event: MouseEvent): Point.T => {
    const box = canvas.getBoundingClientRect();
    return {
      h: ((event.clientX - box.left) * canvas.width) / (box.width || 1),
      v: ((event.clientY - box.top) * canvas.height) / (box.height || 1),
    };
  };

  // The DOM reports the later buttons of a chord as moves, so transitions are read off the mask.
  const report = (event: PointerEvent): void => {
    pointer.move(screen, pointOf(event), modifiersOf(event));
    const changed = buttons.filter(
      (button, bit) => pointer.buttons.has(button) !== isDown(event, bit),
    );
    const ours = canvas.hasPointerCapture(event.pointerId) || event.type === "pointerup";
    for (const button of changed) {
      if (ours || pointer.buttons.has(button)) pointer.button(button, !pointer.buttons.has(button));
    }
    if (ours && changed.length > 0) clicked();
  };

  /** Returns whether the finger's move was spent on scrolling, or is too small to count. */
  const scrollByFinger = (event: PointerEvent): boolean => {
    if (finger === undefined || finger.mode === "Dragging") return false;
    const pt = pointOf(event);
    const travel = Math.hypot(pt.h - finger.start.h, pt.v - finger.start.v);
    if (finger.mode === "Undecided" && travel < touchSlop * scale()) return true;
    const delta = { h: Math.round(finger.last.h - pt.h), v: Math.round(finger.last.v - pt.v) };
    finger.last = { h: finger.last.h - delta.h, v: finger.last.v - delta.v };
    const scrolled = pointer.wheel(delta);
    if (finger.mode === "Undecided") {
      finger.mode = scrolled ? "Scrolling" : "Dragging";
      if (scrolled) pointer.cancel();
      if (scrolled) pointer.move(screen, finger.start);
    }
    return finger.mode === "Scrolling";
  };

  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => {
    const primaryOnly = (event: HTMLElementEventMap[Type]): void => {
      if (!(event instanceof PointerEvent && event.type.startsWith("pointer")) || event.isPrimary)
        listener(event);
    };
    canvas.addEventListener(type, primaryOnly, { signal, passive: false });
  };

  on("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    const pt = pointOf(event);
    finger = event.pointerType === "touch" ? { start: pt, last: pt, mode: "Undecided" } : undefined;
    report(event);
  });
  on("pointermove", (event) => {
    if (!scrollByFinger(event)) report(event);
  });
  on("pointerup", (event) => {
    finger = undefined;
    report(event);
  });
  on("pointercancel", () => {
    finger = undefined;
    pointer.cancel();
  });
  on("pointerleave", () => {
    if (pointer.position?.screen === screen) pointer.leave();
  });
  on("wheel", (event) => {
    const unit = [1, lineHeight, canvas.clientHeight][event.deltaMode]! * scale();
    pointer.move(screen, pointOf(event), modifiersOf(event));
    const delta = { h: Math.round(event.deltaX * unit), v: Math.round(event.deltaY * unit) };
    // With Control held, the wheel is the browser's zoom.
    if (!event.ctrlKey && pointer.wheel(delta)) event.preventDefault();
  });
  // The page must not move the focus, select text, or open its menu.
  on("mousedown", (event) => event.preventDefault());
  on("contextmenu", (event) => event.preventDefault());
}

function isDown(event: MouseEvent, bit: number): boolean {
  return (event.buttons & (1 << bit)) !== 0;
}
