/** A keypad has arrows and a confirm key, and no Tab. The arrows go round every control of the screen. */
export function listenForArrows(): () => void {
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
    const scope = document.querySelector('dialog[open]') ?? document.querySelector('.kiosk');
    if (step === undefined || !scope) return;
    event.preventDefault();
    const stops = [
      ...scope.querySelectorAll<HTMLElement>('h1[tabindex], input, button:enabled:not([tabindex="-1"])'),
    ];
    const here = stops.findIndex((stop) => stop === document.activeElement);
    stops.at((here + step) % stops.length)?.focus();
  }
  window.addEventListener('keydown', onKeyDown);
  return () => window.removeEventListener('keydown', onKeyDown);
}
