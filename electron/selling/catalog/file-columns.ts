import {
  byLanguage,
  TEXTS,
  TRANSLATIONS,
  VISITOR_LANGUAGES,
  type VisitorLanguage,
} from '../../../shared/language.ts';
import type { ColumnNames } from '../../platform/imports/columns.ts';

function translation(code: VisitorLanguage): ColumnNames {
  const { french, english } = TEXTS[code].language.inHeaders;
  const also = ['nom', 'name', 'names', 'designation', 'libelle']
    .flatMap((word) => [code, french, `en ${french}`, english].map((language) => `${word} ${language}`))
    .concat(french, english, `${english} name`);
  return { header: `Nom ${french}`, also: also.join() };
}

const own = (header: string, also: string): ColumnNames => ({ header, also });

export type ConditionsField = `conditions-${VisitorLanguage}`;

const CONDITIONS = Object.fromEntries(
  VISITOR_LANGUAGES.map((code) => {
    const { french, english } = TEXTS[code].language.inHeaders;
    return [
      `conditions-${code}`,
      code === 'fr'
        ? own('Conditions du tarif', 'tariff conditions')
        : own(`Conditions en ${french}`, `conditions ${code}, ${english} conditions`),
    ];
  }),
) as Record<ConditionsField, ColumnNames>;

/** Guichet's own terms have long names, which no other program's column is likely to bear. */
export const COLUMNS = {
  sku: {
    header: 'Référence',
    also: 'sku, ref, ugs, reference produit, reference article, ref produit, ref article, code article, code produit, product code, item code, product reference, reference interne, internal reference, default code, variant sku, code sku, numero d article',
    loosely: 'code, id',
  },
  name: {
    header: 'Désignation',
    also: 'name, nom, libelle, intitule, nom du produit, nom produit, nom de l article, libelle produit, libelle article, product name, item name, nom article, designation article, designation produit',
    loosely: 'produit, article, product, item, description, label, title, titre',
  },
  price: {
    header: 'Prix TTC',
    also: 'price, prix, prix de vente, prix vente, prix unitaire, prix public, pu, pv, unit price, selling price, sales price, list price, retail price, variant price, default price, regular price, tarif regulier, prix par defaut, montant ttc',
    loosely: 'tarif',
  },
  vat: {
    header: 'TVA',
    also: 'vat, customer taxes, sales taxes, taxes a la vente, taxes de vente, taxes id',
    loosely: 'taux, taxe, taxes, tax, rate',
  },
  barcode: {
    header: 'Code-barres',
    also: 'barcode, code barre, codes barres, code a barres, code a barre, ean, ean 13, code ean, gtin, upc, gencod, gencode, variant barcode, gtin upc ean ou isbn, gtin upc ean or isbn, code barres ean, code barre ean',
  },
  category: {
    header: 'Catégorie',
    also: 'category, reporting category, categorie de produits, categorie de produit, categorie d article, categorie de rapport, product category, categ id',
    loosely: 'famille, rayon, categories',
  },
  ancvEligible: {
    header: 'Chèque-Vacances',
    also: 'ancv, ancv eligible, eligible ancv, cheques vacances, cheque vacances connect, eligible cheque vacances, eligible cheques vacances, cvco, holiday vouchers',
  },
  kiosk: { header: 'Borne', also: 'kiosk, kiosque, en borne, vente en borne' },
  ticket: { header: 'Billet', also: 'ticket' },
  admissions: {
    header: 'Personnes',
    also: 'admissions, nombre de personnes, nb personnes, ticket admissions',
  },
  entries: { header: 'Entrées', also: 'entries, nombre d entrees, nb entrees, passages, ticket entries' },
  days: {
    header: 'Jours',
    also: 'days, nombre de jours, nb jours, jours de validite, validite jours, ticket days',
  },
  from: {
    header: 'Valable du',
    also: 'from, valid from, valable a partir du, debut de validite, ticket from',
    loosely: 'du, debut, date de debut',
  },
  until: {
    header: 'Valable jusqu’au',
    also: 'until, valid until, valable au, jusqu au, fin de validite, ticket until',
    loosely: 'au, fin, date de fin',
  },
  ...byLanguage(TRANSLATIONS, translation),
  variant: {
    header: 'Variante',
    also: 'variant, variation, variations, variant name, variation name, nom de la variante, nom de la variation, declinaison, variant values, valeurs de la variante, valeurs des variantes',
  },
  otherBarcodes: own('Autres codes-barres', 'other barcodes'),
  zones: own('Zones d’accès', 'access zones'),
  activity: own('Activité à réserver', 'booked activity'),
  proof: own('Justificatif demandé', 'proof asked'),
  returns: own('Retour autorisé', 'may come back'),
  creditUnit: own('Unité de recharge', 'top up unit'),
  creditAmount: own('Quantité rechargée', 'top up amount'),
  missedExit: own('Minutes sans sortie', 'missed exit minutes'),
  rhythm: own('Rythme des prélèvements', 'payment rhythm'),
  payments: own('Nombre de prélèvements', 'number of payments'),
  firstAmount: own('Montant des premiers prélèvements', 'first payments amount'),
  firstCount: own('Nombre de premiers prélèvements', 'number of first payments'),
  pack: own('Contenu du pack', 'pack contents'),
  accompanied: own('Jamais seul en borne', 'never alone at the kiosk'),
  stocked: own('Stock suivi', 'stock kept'),
  cost: own('Coût du stock HT', 'stock cost'),
  alertAt: own('Seuil de stock bas', 'low stock threshold'),
  ...CONDITIONS,

  // The rest is read to check, complete or sort out the rows of other programs, and is never exported.
  priceBeforeVat: own('Prix HT', ''),
  vatAmount: own('Montant de TVA', 'montant tva, montant de la tva, dont tva, vat amount, tax amount'),
  basis: own('HT ou TTC', ''),
  vatFlag: own('', ''),
  vatClass: own(
    'Classe de TVA',
    'tax class, tax rules id, tax rule id, id regle de taxes, id de la regle de taxe',
  ),
  taxable: own('Soumis à la TVA', 'taxable, variant taxable, charge tax, tax status, etat de la tva'),
  active: own('En vente', 'actif, active, available for sale'),
  archived: own('Archivé', 'archived'),
  byWeight: own('Vendu au poids', 'sold by weight'),
  key: own('', 'handle, url handle, token, item id, product id'),
  parent: own('', ''),
  rowType: own('', ''),
} satisfies Record<string, ColumnNames>;

export type FixedField = keyof typeof COLUMNS;

/** A customer category's price is a field too, named after the category's id. */
export type Field = FixedField | `price:${string}`;

export function headerOfCategoryPrice(name: string): string {
  return `Prix TTC (${name})`;
}
