import type { refusalsOffice as french } from '../fr/refusals-office.ts';

export const refusalsOffice: typeof french = {
  'backup-failed': 'The backup failed: {}',
  'backup-foreign': 'This backup is another till’s. Nothing was changed.',
  'backup-unreadable': 'This file is not a Guichet backup, or it is damaged. Nothing was changed.',
  'barcode-taken': 'This barcode is already that of “{}”.',
  'blind-count': 'The drawer is counted blind: before the closing, only a manager sees the day’s totals.',
  'count-required': 'Count the drawer to close the day.',
  'database-damaged': 'The database is damaged: it can no longer be backed up.',
  'database-sound':
    'The database has just been checked, and it is sound: no backup replaces it. Make a new backup.',
  'day-closed': 'The day is not open: enter the float first.',
  'deposit-has-tickets': 'A deposit gives no ticket: sell the tickets apart.',
  'deposit-not-eligible': 'A deposit is taken in Chèque-Vacances Connect, and only on eligible products.',
  'discount-needs-manager': 'It takes a manager to grant, or to extend, a discount of more than {}.',
  'disk-full': 'The disk is nearly full: no payment can start. Nothing was taken. Tell a manager.',
  'drawer-short': 'That is more than the {} in the drawer.',
  'file-too-large': 'This file is larger than {} MB.',
  'folder-unreadable': 'The folder “{}” cannot be opened.',
  'gap-needs-reason': 'The count shows a difference: count again, or give its reason.',
  'last-manager': 'At least one manager must remain.',
  locked: 'The till is locked: sign in.',
  'loss-changed': 'More sales were made in the meantime. Nothing was changed: choose the backup again.',
  'name-taken': 'The name or reference “{}” is already taken.',
  'no-backup-found':
    'No backup was found to check this PIN against. Plug in the backups’ memory stick and try again, or call your support.',
  'other-environment': 'Real, test and training sales never mix: this cannot be done in the present mode.',
  'picture-invalid': 'Choose a PNG, JPEG, WebP or SVG picture of at most 2 MB.',
  'pin-invalid': 'A PIN has 4 to 12 digits.',
  'pin-taken': 'Two managers cannot have the same PIN.',
  'sealed-elsewhere':
    'This till’s keys are in another desktop’s keychain. Nothing is damaged: open the usual session, then start Guichet again.',
  'settings-day-open':
    'Count the drawer and close the day before going from real sales to tests, or back. Nothing was changed.',
  'settings-fixed': 'This till already has sales: its name and its currency can no longer change.',
  'settings-mixed': 'One service would be in test and another live. Put both in test, or both live.',
  'settings-stranded': 'Sale {} has unsettled money. Finish it before changing account or environment.',
  'settings-page-open':
    'The payment page of sale {} may still be paid. Leave the till on and connected to Lyra for 12 minutes, then change account.',
  'vat-rate-in-use': 'Some products still have the rate of {}. Change them before removing it.',
};
