import type { refusalsSite as french } from '../fr/refusals-site.ts';

export const refusalsSite: typeof french = {
  'site-cut-off': 'This terminal is cut off from the site. This action must wait until the network is back.',
  'site-unconfirmed':
    'The site has not confirmed the change. It is kept here, and will be sent once the network is back.',
  'site-version': 'This terminal and the site’s hub are not of the same version. Update the older one.',
  'site-unknown-terminal': 'The site does not know this terminal. Pair it again with a code.',
  'site-revoked': 'This terminal was revoked from the site. A manager can pair it again with a code.',
  'site-copied':
    'This terminal’s folder was copied or moved: the site refuses it until a manager confirms it.',
  'site-diverged':
    'The site holds sales of this terminal that its folder lacks: an older copy was put back, or it has a twin. A manager must confirm it.',
  'site-resume': 'The site’s hub was restored: this terminal is sending it what it knows.',
  'site-wrong-duty': 'This terminal was not paired with the site for this purpose.',
  'api-name-taken': 'A token is already called “{}”. Revoke it, or choose another name.',
  'site-too-large': 'This message is larger than the site accepts ({}).',
  'site-not-serving': 'The site takes no other terminal yet: its hub listens on no address.',
  'site-port-taken':
    'The site’s hub could not start: another program uses port {}. Close it, or choose another port in the settings.',
  'site-unserved': 'The site’s hub could not start at {}. Check that address in the settings.',
  'site-code-invalid': 'This pairing code is incomplete, or has a mistake. Check each digit.',
  'site-code-unknown': 'This pairing code was already used, or has expired. Ask for another.',
  'site-code-flood': 'Too many wrong codes. Try again in a minute.',
  'site-unreachable': 'The site’s hub ({}) does not answer. Check that it is on, and on the same network.',
  'site-other-hub':
    'The machine that answers at {} is not this site’s hub. If the hub was set up anew, pair this terminal again.',
  'site-impostor': 'The machine that answers at {} is not the hub that issued this code.',
  'site-currency': 'This site counts in {}, and this terminal in another currency.',
  'site-id-taken':
    'A terminal of the site is already called “{}”. Give this one another name or, if it takes that one’s place, ask for a code with “Replace” (guichet site invite --replace).',
  'site-already': 'This terminal is the hub of a site, and cannot join another.',
  'site-own-hub': 'This terminal holds the site’s hub, and cannot be revoked from it.',
  'edited-elsewhere':
    'Someone has just changed this on another terminal. Nothing was overwritten: look at their version, then try again.',
  'sale-elsewhere':
    'This sale was made on another terminal, which alone can print or send its receipt and its tickets again.',
  'refund-cut-off':
    'This terminal is cut off from the site, which alone knows whether this sale was refunded elsewhere. Try again once the network is back.',
  'refund-seller-silent':
    'This sale was made on “{}”, which does not answer and has not closed its day. Refund it there, or switch it back on.',
  'refunded-elsewhere':
    '“{}” has already refunded all or part of this sale. Hand nothing back, and go back to see what is left.',
  'refund-under-way': 'A refund of this sale is under way on “{}”. Wait until it has ended.',
  'refund-site-refilling':
    'After a restore, the site is waiting to hear from “{}”, which may have refunded this sale. Switch it on, or retire it from the site.',
};
