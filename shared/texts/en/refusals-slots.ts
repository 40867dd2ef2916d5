import type { refusalsSlots as french } from '../fr/refusals-slots.ts';

export const refusalsSlots: typeof french = {
  'slot-full': 'Not enough places are left: {}.',
  'slot-cut-off': 'The site does not answer, and this terminal has too few places set aside: {}.',
  'slot-site-refilling':
    'The site has just been restored, and waits for “{}” to know which places are sold. Turn that terminal on.',
  'slot-unheld': 'The places could not be held. Try again.',
  'slot-unknown': 'This slot is cancelled, or does not exist: {}.',
  'slot-over': 'This slot is over: {}.',
  'slot-none': '“{}” has no coming slot with a place left.',
  'slot-stranded':
    'This change would remove places that are already taken. Cancel their slot first, to refund or move its customers. {}',
  'slot-time-invalid': '“{}” is not a time. Write for example 10:00, 18:30.',
  'slot-too-many-times': 'A day cannot have more than {} slots.',
  'activity-in-use': 'The product “{}” still sells places in this activity. Change it first.',
  'visit-day-invalid': 'This ticket cannot be sold for {}.',
  'visit-needs-time': '“{}” is sold for a slot: give its time too.',
  'visit-not-dated': '“{}” is not sold for a set day.',
  'move-used': 'A ticket that has been used cannot be moved.',
  'move-mixed': 'These tickets are for several activities: move them separately.',
  'move-same': 'Choose another slot than their own.',
};
