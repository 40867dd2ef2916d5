import { importCustomers, planCustomers } from '../../../electron/selling/customer-import/import.ts';
import { SECOND } from '../timeline.ts';

const CARDS = 3;

/** Before the site opens, two tills import the same gift cards at once. Returns what each card held, by its code's end. */
export async function bringOldCards({ posts, random, time, holders, count }) {
  const cards = Array.from({ length: CARDS }, (_, index) => ({
    code: `OLDCARD${index}`,
    euros: random.between(5, 40),
  }));
  const file = Buffer.from(
    ['Carte;Solde (€)', ...cards.map(({ code, euros }) => `${code};${euros}`)].join('\n'),
  );
  const apps = posts.slice(0, 2).map(({ terminal }) => terminal.app());
  const planning = Promise.all(
    apps.map(({ core, site }) =>
      planCustomers(core, file, {
        answers: {},
        onProgress() {},
        askImported: (input) => site.ask('purse.imported', input),
      }),
    ),
  );
  planning.catch(() => {});
  await time.pass(5 * SECOND);
  for (const [index, plan] of (await planning).entries())
    importCustomers(apps[index].core, plan, 'Responsable');
  await time.pass(5 * SECOND);
  holders.push(...cards.map(({ code }) => ({ code })));
  count('Site', 'badges: brought from another system', CARDS);
  return Object.fromEntries(cards.map(({ code, euros }) => [code.slice(-4), 100 * euros]));
}
