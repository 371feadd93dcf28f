// Keeps drawing from using up the browser, however fast messages come.

const SHELL_DELAY_MS = 30;

/** After drawing, the page rests for this many times as long, which leaves time for typing and scrolling. */
const REST_FACTOR = 2;

/**
 * @param {() => void} drawView called in a frame, of which a hidden tab gets none
 * @param {() => void} drawSurroundings sounds the alarm, and so waits for no frame
 * @returns {() => void} asks for both
 */
export function throttledRedraw(drawView, drawSurroundings) {
  let viewIsDue = false;
  let shellIsDue = false;
  let restsUntil = 0;

  function inFrame() {
    const began = performance.now();
    if (began < restsUntil) {
      requestAnimationFrame(inFrame);
      return;
    }
    viewIsDue = false;
    drawView();
    restsUntil = performance.now() + REST_FACTOR * (performance.now() - began);
  }

  return () => {
    if (!viewIsDue) {
      viewIsDue = true;
      requestAnimationFrame(inFrame);
    }
    if (!shellIsDue) {
      shellIsDue = true;
      setTimeout(() => {
        shellIsDue = false;
        drawSurroundings();
      }, SHELL_DELAY_MS);
    }
  };
}
