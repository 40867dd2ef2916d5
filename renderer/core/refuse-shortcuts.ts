/** Keeps the public from the browser's menus, zoom and shortcuts, until the signal ends it. */
export function refuseShortcuts(signal: AbortSignal): void {
  const options = { signal, capture: true, passive: false };
  const refuse = (event: Event): void => event.preventDefault();
  for (const name of ['contextmenu', 'dragstart', 'drop', 'auxclick'])
    window.addEventListener(name, refuse, options);
  window.addEventListener('wheel', (event) => event.ctrlKey && refuse(event), options);
  window.addEventListener(
    'keydown',
    (event) => {
      // Ctrl and Alt together are AltGr, which types the @ of an e-mail address.
      if (event.metaKey || event.ctrlKey !== event.altKey || /^(F\d+|Browser\w+)$/.test(event.key))
        refuse(event);
      if (event.key === 'Enter' && event.repeat) refuse(event);
    },
    options,
  );
}
