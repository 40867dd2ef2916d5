/**
 * Chromium's switches arrive among ours, as do those of an installer and of macOS. They are told by their families,
 * since dropping every unknown option would let a mistyped `--dry-run` import for real.
 */
const NOT_OURS = new RegExp(
  `^(-psn_|--(${[
    '(disable|enable|force|use|allow|ignore|auth|proxy|ozone|wayland|gtk|touch|remote-debugging|log|trace|host)-',
    'no-(sandbox|zygote|proxy-server|first-run)',
    '(password-store|user-data-dir|lang|locale|class|display|v|vmodule|js-flags|disk-cache-size)(=|$)',
    '(headless|in-process-gpu|high-dpi-support|kiosk-printing|ssl-version-min|updated)(=|$)',
  ].join('|')}))`,
);

/** « Lancer au démarrage » passes this flag. It means that no supervisor will restart a kiosk. */
export const AT_LOGIN = '--at-login';

/** The arguments that are left for Guichet's own command line. */
export function ownArguments(given: string[]): string[] {
  const takesValue = (previous: string | undefined): boolean =>
    /^--(ref|data|output|csv|config)$/.test(previous ?? '');
  return given.filter(
    (arg, index) => takesValue(given[index - 1]) || !(arg === AT_LOGIN || NOT_OURS.test(arg)),
  );
}

/** Whether the command starts a kiosk or a gate. */
export function standsInPublic(args: string[]): boolean {
  return /(^| )--mode[= ](kiosk|gate)( |$)/.test(args.join(' '));
}
