import type { siteLink as french } from '../fr/site-link.ts';

export const siteLink: typeof french = {
  label: 'Link to the site',
  see: 'What to do',
  cutOff: 'Cut off from the site.',
  cutOffSince: (moment) => `Cut off from the site since ${moment}.`,
  waiting: (count) =>
    count === 0 ? 'Nothing to send.' : `${count} ${count > 1 ? 'operations' : 'operation'} to send.`,
  goesOn: 'Carry on as usual: everything will be sent once the network is back.',
  unserved: 'The other terminals cannot reach this till, which is the site’s hub.',
};
