import type { officeRecovery as french } from '../fr/office-recovery.ts';

export const officeRecovery: typeof french = {
  closed: {
    kiosk: 'This kiosk is out of service',
    display: 'This till is closed',
    advice: 'Please go to the front desk.',
    staff: 'Staff',
  },
  title: 'This till needs repair',
  causes: {
    'database-missing': 'The file that holds its sales and settings is gone, or empty. A backup replaces it.',
    'database-damaged': 'The file that holds its sales and settings is damaged. A backup replaces it.',
    'keys-lost':
      'The file of its keys is gone, damaged, or sealed by another account of this computer: try the usual account first. Otherwise, a backup gives the keys back, and your sales stay.',
  },
  nothingDeleted: 'Nothing will be deleted: what is damaged is set aside.',
  pin: 'Manager’s PIN',
  pinAdvice: 'Tell a manager. If their PIN has changed since the last backup, the old one may be needed.',
  choose: 'Choose a backup',
  searching: 'Finding and checking the backups…',
  checking: 'Checking the backup…',
  restoring: 'Restoring. Do not switch the computer off.',
  backup: (moment) => `Backup of ${moment}`,
  states: { good: 'The newest sound one', unchecked: 'Older', bad: 'Damaged, of no use' },
  older: (count) => `Show the others (${count})`,
  none: 'No sound backup was found. Plug in the backups’ memory stick and search again, or choose a file. If you have none, touch nothing and call your support.',
  folders: (folders) => `Searched in: ${folders}`,
  again: 'Search again',
  file: 'Choose a file',
  loss: {
    'keys-only': 'No sale will be lost: only this backup’s keys are taken.',
    'hub-only': 'This till keeps its sales: only the site’s database is taken from this backup.',
    'no-sale': 'No sale was completed since this backup.',
    unknown:
      'The sales made since this backup will be lost, and Guichet can no longer tell which they are. Keep that period’s receipts and statements for your accountant.',
    sales: (count, first, last, total) =>
      count === 1
        ? `1 sale will be lost: receipt ${first}, of ${total}. Note it for your accountant.`
        : `${count} sales will be lost: receipts ${first} to ${last}, for ${total}. Note them for your accountant.`,
  },
  goesBack: 'The catalogue, the staff and the settings go back to that date.',
  keysAfter: 'You will then need to paste your services’ keys again in Settings.',
  hubAfter: 'The terminals will then give it all that has happened since. Switch them all on.',
  restore: 'Restore this backup',
  restoreKeys: 'Take the keys',
  really: 'Confirm the restore',
  damagedHub: {
    title: 'The site’s database is damaged',
    alarm: 'It is no longer backed up. Restore it as soon as you can, and have this computer’s disk checked.',
    advice: 'Each terminal keeps its own sales, and will give them back to the site.',
  },
  damaged: {
    title: 'The database is damaged',
    alarm:
      'Sales made since the last good backup are no longer protected. Restore it as soon as you can, and have this computer’s disk checked.',
    advice:
      'Before restoring, export the detail of the sales in Figures, if that still works. Guichet will first tell you which sales would be lost.',
    begin: 'Show the backups',
  },
};
