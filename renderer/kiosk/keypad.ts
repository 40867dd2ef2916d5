const STOPS = 'h1[tabindex], [tabindex="0"], input, button:enabled:not([tabindex="-1"])';

/** Text that overflows is read to its end before the focus moves on. */
function scrollsOn(element: Element | null, step: number): boolean {
  if (!element?.matches('.kiosk-content')) return false;
  const before = element.scrollTop;
  element.scrollTop += (step * element.clientHeight) / 2;
  return element.scrollTop !== before;
}

/** A keypad has arrows and a confirm key, and no Tab. The arrows go round every control of the screen. */
export function listenForArrows(): () => void {
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
    const scope = document.querySelector('dialog[open]') ?? document.querySelector('.kiosk');
    if (step === undefined || !scope) return;
    event.preventDefault();
    if (scrollsOn(document.activeElement, step)) return;
    const stops = [...scope.querySelectorAll<HTMLElement>(STOPS)];
    const here = stops.indexOf(document.activeElement as HTMLElement);
    stops.at((here + step) % stops.length)?.focus();
  }
  window.addEventListener('keydown', onKeyDown);
  return () => window.removeEventListener('keydown', onKeyDown);
}
