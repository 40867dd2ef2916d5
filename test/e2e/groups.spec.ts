import { isoDay } from '../../shared/moment.ts';
import { ALL_FEATURES, balancesOf, elements, fecRows, SCHOOL, xmlIn } from '../support/groups.ts';
import { TODAY } from '../support/slots.ts';
import { expect, test } from './fixtures.ts';
import { officePage } from './office-page.ts';
import { openVirtualShop } from './virtual-shop.ts';

const addressOf = ({ name, street, postcode, city }) => ({
  Nom: name,
  Adresse: street,
  'Code postal': postcode,
  Ville: city,
});

async function openDesk(page, defer) {
  await page.setViewportSize({ width: 1024, height: 672 });
  const shop = await openVirtualShop(page, defer, ALL_FEATURES);
  shop.do('day.open', { float: 0 });
  const office = officePage(page);
  return {
    shop,
    office,
    toOffice: () => office.press('Gestion'),
    async close() {
      await page.keyboard.press('Escape');
      await expect(office.dialog).toBeHidden();
    },
  };
}

test('a school books a term, comes with fewer pupils, and pays its invoice in part', async ({
  page,
  defer,
}) => {
  const { shop, office, toOffice, close } = await openDesk(page, defer);
  async function addProduct(name, figure) {
    await office.fill({ 'Ajouter un produit': name });
    await office.dialog.getByRole('button', { name: new RegExp(`^${name}`) }).click();
    await office.fill({ [name]: figure });
  }

  await shop.atScreen(async () => {
    await toOffice();
    await office.open('Groupes');
    await office.sees('Aucun organisme.');
    await office.inspect('groups-empty');
    await office.press('Nouvel organisme');
    await office.fill({ ...addressOf(SCHOOL), SIRET: '123 456 782 00011' });
    await office.field('Exiger un numéro de commande').check();
    await addProduct('Séance enfant', '2,50');
    await office.press('Enregistrer');
    await expect(office.alert).toContainText('n’est pas un SIRET');
    await office.inspect('groups-organisation');
    await office.fill({ SIRET: SCHOOL.siret });
    await office.touch('Enregistrer', 'Nouvelle réservation');

    await office.fill({ 'Classe ou section (facultatif)': 'CM1', 'N° de commande': 'BC-17' });
    await addProduct('Séance enfant', 28);
    await office.fill({ Date: isoDay(TODAY), 'Puis chaque semaine, jusqu’au': isoDay(TODAY + 21) });
    await office.dialog.getByText('10:30 · 40 pl.').click();
    await office.press('Retirer 21/07/2026');
    await office.sees('3 dates');
    await office.inspect('groups-booking');
    await office.touch('Enregistrer', /CM1/);
    expect(String(await office.download('Devis'))).toMatch(/^%PDF/);
    await office.fill({ 'Séance enfant': 30 });
    await office.sees('Enregistrez vos changements');
    for (const name of ['Devis', 'Acompte']) await expect(office.button(name)).toBeDisabled();
    await office.inspect('groups-booking-changed');
    await office.fill({ 'Séance enfant': 28 });
    await office.inspect('groups-booking-saved');
    await office.press('Acompte');
    await office.sees(/Total de la réservation.:.210,00/);
    await office.inspect('groups-advance');
    await office.fill({ Montant: 10 });
    await office.dialog.getByText('Virement', { exact: true }).click();
    await office.press('Enregistrer le règlement');
    await expect(office.dialog).toBeHidden();
    await office.sees(/^Acompte sur/);
    await office.inspect('groups-file');

    await office.toTill();
    await office.press(/^Groupe$/);
    await office.sees('Attendus aujourd’hui');
    await office.inspect('groups-expected');
    await office.touch(/CM1/, 'Un de moins, Séance enfant', 'Un de moins, Séance enfant');
    await office.inspect('groups-head-count');
    await office.press('Mettre au panier');
    await expect(office.basket).toContainText('un seul billet');
    await expect(office.button('Compte juste')).toBeHidden();
    await expect(office.basket).not.toContainText('Le contrôle refusera');
    await office.inspect('groups-basket');
    await office.press('Encaisser 65,00 €');
    await office.inspect('groups-methods');
    await office.payment.getByRole('button', { name: /^Sur facture/ }).click();
    await expect(office.field('N° de commande')).toHaveValue('BC-17');
    await office.sees(/Un acompte de 10,00/);
    await office.inspect('groups-on-account');
    await office.press('Mettre 65,00 € sur facture');
    await office.sees('Vente terminée');
    await expect(office.payment.locator('.big-amount')).toHaveText(/^Sur facture\s*65,00/);
    await office.inspect('groups-done');

    await toOffice();
    await office.open('Factures');
    await office.sees('commande BC-17');
    await office.inspect('invoices-to-bill');
    await office.touch(/^Facturer/, 'Numéroter');
    const xml = xmlIn(await office.download(/^Télécharger le PDF/));
    expect([elements(xml, 'GrandTotalAmount'), elements(xml, 'DuePayableAmount')]).toEqual([
      ['65.00'],
      ['55.00'],
    ]);
    await office.inspect('invoices-issued');
    await close();
    await office.press('Règlement, TEST-F-000001');
    await office.fill({ Montant: 60 });
    await office.dialog.getByText('Chèque bancaire').click();
    await office.press('Enregistrer le règlement');
    await expect(office.alert).toContainText(/Il ne reste que 55,00/);
    await office.inspect('invoices-settle');
    await office.fill({ Montant: 40 });
    await office.press('Enregistrer le règlement');
    await expect(office.field('Montant')).toBeHidden();
    await close();
    await expect(page.getByRole('listitem').filter({ hasText: 'échéance' })).toContainText('15,00');
    await office.inspect('invoices-owed');
    await office.touch(/^Facture TEST-F-000001/, 'Annuler un règlement');
    await expect(office.button(/^40,00.€ · Chèque bancaire/)).toBeVisible();
    await office.inspect('invoices-undo');
    await office.press('Annuler ce règlement');
    await expect(office.button('Annuler ce règlement')).toBeHidden();
    await close();
    const debt = page.getByRole('listitem').filter({ hasText: 'échéance' });
    await expect(debt).toContainText('55,00');

    const { id: saleId } = shop.views().status.lastSale;
    await shop.do('refund.make', { saleId, lines: [{ lineId: 1, quantity: 2 }], earlierRefunds: 0 });
    await office.open('Ventes');
    await office.press(/^Ticket n°/);
    await office.sees('Mis sur facture, à régler plus tard');
    await expect(office.dialog).not.toContainText('Autre moyen de paiement');
    await office.inspect('groups-story');
    await close();
    await office.open('Factures');
    await expect(debt).toContainText('Avoir à établir');
    await expect(office.button(/^Relancer/)).toBeHidden();
    await office.inspect('invoices-awaiting-credit');
    await office.press('Conditions de paiement');
    await office.fill({ 'IBAN pour les virements': 'FR76 1234' });
    await office.press('Enregistrer');
    await expect(office.alert).toContainText('n’est pas un IBAN');
    await office.inspect('invoices-terms');
  });
});

test('a visitor who has paid gets an invoice at the till, which a manager cancels by a credit note', async ({
  page,
  defer,
}) => {
  const { shop, office, toOffice, close } = await openDesk(page, defer);
  await shop.atScreen(async () => {
    await office.fillForty();
    await office.press('Compte juste');
    await office.sees('Vente terminée');
    await office.inspect('invoices-done');
    await office.touch(/^Facture$/);
    await expect(office.dialog.locator('input:invalid')).toHaveCount(4);
    await office.fill({ ...addressOf(SCHOOL), Ville: ' ' });
    await office.press('Numéroter');
    await expect(office.alert).toContainText('Indiquez la rue, le code postal et la ville');
    await expect(office.button('Numéroter')).toBeInViewport({ ratio: 1 });
    await office.inspect('invoices-buyer');
    await office.fill(addressOf({ ...SCHOOL, name: 'Zoé Exemple' }));
    await office.press('Numéroter');
    await office.sees('Facture TEST-F-000001');
    await close();

    await toOffice();
    await office.open('Factures');
    await office.press(/^Facture TEST-F-000001/);
    await office.inspect('invoices-paper');
    await office.touch('Annuler par un avoir', 'Numéroter');
    await expect(office.dialog).toContainText('Avoir TEST-A-000001');
    await close();
    await expect(office.button(/^Facture TEST-F-000001/)).toContainText('Annulé');
  });
});

test('the régie warns at its ceiling and remits its cash, and the entries follow the accounts', async ({
  page,
  defer,
}) => {
  const { shop, office, toOffice, close } = await openDesk(page, defer);
  await shop.atScreen(async () => {
    await office.fillForty();
    await office.press('Compte juste');
    await office.sees('Vente terminée');
    await toOffice();
    await office.open('Régie');
    await office.sees('Le coffre est vide');
    await office.press('Réglages de la régie');
    await office.fill({ 'Nom de la régie': 'Régie de la piscine', 'Plafond d’encaisse': 30 });
    await office.inspect('regie-terms');
    await office.press('Enregistrer');
    await office.sees(/La régie détient 40,00/);

    await office.sees('journée ouverte');
    shop.do('day.close', { count: null });
    await expect(page.getByRole('link', { name: /Plafond d’encaisse atteint/ })).toBeVisible();
    await expect(office.button('Verser, Espèces')).toBeVisible();
    await expect(page.getByText('journée ouverte')).toBeHidden();
    await office.heading(/^Régie$/).scrollIntoViewIfNeeded();
    await office.inspect('regie-over-ceiling');
    await office.press('Verser, Espèces');
    await office.inspect('regie-remit');
    await office.press('Établir le bordereau de 40,00 €');
    await office.sees('Le bordereau TEST-V-000001 est établi.');
    await close();
    await office.sees('Le coffre est vide');
    await expect(page.getByRole('row', { name: /Entrée adulte/ })).toContainText('24,00');
    for (const name of [/^TEST-V-000001/, /Relevé des billets/, /État mensuel/])
      expect(String(await office.download(name))).toMatch(/^%PDF/);
    await office.inspect('regie-statements');

    await office.open('Comptabilité');
    await office.press('Aujourd’hui');
    await office.sees(/Les ventes aux organismes, «.Sur facture.» ou non/);
    await office.inspect('accounting');
    await page.getByText('Ventes', { exact: true }).last().click();
    await office.fill({ 'Entrées et services': '7A' });
    await office.press('Enregistrer');
    await expect(office.alert).toContainText('n’est pas un numéro de compte');
    await office.fill({ 'Entrées et services': '70631' });
    await office.inspect('accounting-chart');
    await office.press('Enregistrer');
    await office.sees('Les comptes sont enregistrés.');
    const entries = fecRows(await office.download('Écritures (FEC)'));
    expect(balancesOf(entries)).toEqual({ 580000: 4000, 70631: -3636, 445710: -364 });
    expect(String(await office.download(/e-reporting/))).toContain('36,36;3,64;40,00');
  });
});
