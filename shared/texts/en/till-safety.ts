import type { tillSafety as french } from '../fr/till-safety.ts';

export const tillSafety: typeof french = {
  backup: 'The last backup failed. Tell a manager.',
  hubBackup: 'The site is no longer being backed up. Tell a manager.',
  broken: 'This till’s journal is damaged. Tell a manager.',
  damaged:
    'This till’s database is damaged, and is no longer backed up. Tell a manager at once: Office, Data.',
  keys: {
    missing: (names) => `This till lacks ${names}.`,
    where: 'A manager enters them in Office, Settings.',
    oneByOne: 'A backup does not hold these keys. You can save them one at a time.',
    enter: 'Enter',
    names: {
      'ancv.key': 'ANCV’s key',
      'journals.password': 'the password or key of ANCV’s journals',
      'lyra.formKey': 'Lyra’s form key',
      'lyra.restPassword': 'Lyra’s REST password',
      'mail.password': 'the e-mail password',
    },
  },
  rollback: 'Recent sales are missing from this till’s database. Tell a manager.',
};
