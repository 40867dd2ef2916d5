import type { Invoice as EInvoice } from '@e-invoice-eu/core';
import {
  type BilledLine,
  type BilledPiece,
  dueDayOf,
  type Invoice,
  ordersOf,
  totalsOf,
} from '../../../shared/invoicing/invoice.ts';
import { isoDay } from '../../../shared/moment.ts';
import { type Currency, DECIMALS, formatMoney } from '../../../shared/money.ts';
import type { Buyer } from '../../../shared/organisation.ts';
import type { Shop } from '../../../shared/sale-record.ts';

// An invoice in EN 16931's terms. The library takes UBL's names, and writes the CII that Factur-X embeds.

const SCHEMES = { siren: '0002', siret: '0009', frenchDirectory: '0225', email: 'EM' } as const;
const TYPES = { invoice: '380', creditNote: '381' } as const;
const TRANSFER = '30';
const ONE_UNIT = 'C62';
const VAT = { 'cac:TaxScheme': { 'cbc:ID': 'VAT' } };

/** Why some lines bear no VAT, if any do not. */
export function exemptionOf(pieces: BilledPiece[], { vatExemption = 'Exonération de TVA' }: Shop): string {
  const untaxed = pieces.flatMap(({ lines }) => lines).filter(({ rate }) => rate === 0);
  const reasons = untaxed.map(({ nature }) =>
    nature === 'gift' ? 'Carte cadeau : la TVA est due lors de son utilisation' : vatExemption,
  );
  return [...new Set(reasons)].join('. ');
}

function amount(name: string, minor: number, currency: Currency, decimals = 2): Record<string, string> {
  return {
    [`cbc:${name}`]: (minor / 10 ** DECIMALS[currency] || 0).toFixed(decimals),
    [`cbc:${name}@currencyID`]: currency,
  };
}

function category(rate: number): object {
  return { 'cbc:ID': rate > 0 ? 'S' : 'E', 'cbc:Percent': String(rate / 100), ...VAT };
}

function party(
  { name, street, postcode, city, country, siret, email }: Buyer,
  taxes: [scheme: string, id: string][],
): object {
  const siren = siret.slice(0, 9);
  const [address, scheme] = siret ? [siren, SCHEMES.frenchDirectory] : [email, SCHEMES.email];
  return {
    ...(address && { 'cbc:EndpointID': address, 'cbc:EndpointID@schemeID': scheme }),
    'cac:PostalAddress': {
      ...(street && { 'cbc:StreetName': street }),
      ...(city && { 'cbc:CityName': city, 'cbc:PostalZone': postcode }),
      'cac:Country': { 'cbc:IdentificationCode': country },
    },
    ...(taxes.length > 0 && {
      'cac:PartyTaxScheme': taxes.map(([id, number]) => ({
        'cbc:CompanyID': number,
        'cac:TaxScheme': { 'cbc:ID': id },
      })),
    }),
    'cac:PartyLegalEntity': {
      'cbc:RegistrationName': name,
      ...(siret && { 'cbc:CompanyID': siren, 'cbc:CompanyID@schemeID': SCHEMES.siren }),
    },
  };
}

const identification = (siret: string): object => ({ 'cbc:ID': siret, 'cbc:ID@schemeID': SCHEMES.siret });

function sellerOf({ name, address, ...shop }: Shop): object {
  const [siret, vatNumber] = [shop.siret.replace(/\s/g, ''), shop.vatNumber.replace(/\s/g, '').toUpperCase()];
  const [, street = address, postcode = '', city = ''] =
    /^(.*?)[\s,-]*\b(\d{5})\s+(\D.*)$/.exec(address) ?? [];
  const seller = {
    name,
    street,
    postcode,
    city,
    country: 'FR',
    siret,
    vatNumber,
    serviceCode: '',
    email: '',
  };
  // A seller with no VAT number gives its SIREN as its number with the tax office.
  return {
    ...party(seller, [vatNumber ? ['VAT', vatNumber] : ['FC', siret.slice(0, 9)]]),
    'cac:PartyIdentification': [identification(siret)],
  };
}

function buyerOf(buyer: Buyer): object {
  const { siret, vatNumber } = buyer;
  return {
    ...party(buyer, []),
    ...(siret && { 'cac:PartyIdentification': identification(siret) }),
    ...(vatNumber && { 'cac:PartyTaxScheme': { 'cbc:CompanyID': vatNumber, ...VAT } }),
  };
}

function lineOf(line: BilledLine, { day, group, reference, order }: BilledPiece, currency: Currency): object {
  const discount =
    line.discount !== 0 && `remise de ${formatMoney(Math.abs(line.discount), currency)} TTC déduite`;
  return {
    'cbc:Note': [group, `réf. ${reference}`, order && `commande ${order}`, discount]
      .filter(Boolean)
      .join(', '),
    ...{ 'cbc:InvoicedQuantity': String(line.quantity), 'cbc:InvoicedQuantity@unitCode': ONE_UNIT },
    ...amount('LineExtensionAmount', line.base, currency),
    'cac:InvoicePeriod': { 'cbc:StartDate': isoDay(day), 'cbc:EndDate': isoDay(day) },
    'cac:Item': { 'cbc:Name': line.name, 'cac:ClassifiedTaxCategory': category(line.rate) },
    // With six decimals, the price times any quantity gives the line's amount to the cent.
    'cac:Price': amount('PriceAmount', line.base / line.quantity, currency, 6),
  };
}

/** France's billing mode: goods, services or both, then 2 if it is paid already, and else 1. */
function billingModeOf({ pieces, corrects }: Invoice, due: number): string {
  const natures = new Set(
    pieces.flatMap(({ lines }) => lines.map(({ nature }) => (nature === 'goods' ? 'B' : 'S'))),
  );
  return `${natures.size > 1 ? 'M' : [...natures][0]}${due === 0 && !corrects ? 2 : 1}`;
}

/** A credit note is given as it reads, with positive amounts. */
export function facturXOf(invoice: Invoice): EInvoice {
  const { number, day, seller, buyer, terms, corrects, pieces } = invoice;
  const { currency } = seller;
  const { vat, base, total, due } = totalsOf(invoice);
  const [order, otherOrder] = ordersOf(invoice);
  const days = pieces.map((piece) => piece.day);
  const content = {
    'cbc:ProfileID': billingModeOf(invoice, due),
    'cbc:ID': number,
    'cbc:IssueDate': isoDay(day),
    'cbc:DueDate': isoDay(due > 0 && !corrects ? dueDayOf(invoice) : day),
    'cbc:InvoiceTypeCode': corrects ? TYPES.creditNote : TYPES.invoice,
    'cbc:Note': [terms.recoveryFee, terms.penalties, terms.discount],
    'x-cii:SubjectCode': ['PMT', 'PMD', 'AAB'],
    'cbc:DocumentCurrencyCode': currency,
    ...(buyer.serviceCode && { 'cbc:BuyerReference': buyer.serviceCode }),
    'cac:InvoicePeriod': {
      'cbc:StartDate': isoDay(Math.min(...days)),
      'cbc:EndDate': isoDay(Math.max(...days)),
    },
    ...(order && !otherOrder && { 'cac:OrderReference': { 'cbc:ID': order } }),
    ...(corrects && {
      'cac:BillingReference': [
        {
          'cac:InvoiceDocumentReference': {
            'cbc:ID': corrects.number,
            'cbc:IssueDate': isoDay(corrects.day),
          },
        },
      ],
    }),
    'cac:AccountingSupplierParty': { 'cac:Party': sellerOf(seller) },
    'cac:AccountingCustomerParty': { 'cac:Party': buyerOf(buyer) },
    'cac:Delivery': { 'cbc:ActualDeliveryDate': isoDay(Math.max(...days)) },
    ...(terms.iban &&
      due > 0 &&
      !corrects && {
        'cac:PaymentMeans': [
          {
            'cbc:PaymentMeansCode': TRANSFER,
            'cbc:PaymentID': number,
            'cac:PayeeFinancialAccount': { 'cbc:ID': terms.iban },
          },
        ],
      }),
    'cac:TaxTotal': [
      {
        ...amount('TaxAmount', total - base, currency),
        'cac:TaxSubtotal': vat.map((each) => ({
          ...amount('TaxableAmount', each.base, currency),
          ...amount('TaxAmount', each.vat, currency),
          'cac:TaxCategory': {
            ...category(each.rate),
            ...(each.rate === 0 && { 'cbc:TaxExemptionReason': exemptionOf(pieces, seller) }),
          },
        })),
      },
    ],
    'cac:LegalMonetaryTotal': {
      ...amount('LineExtensionAmount', base, currency),
      ...amount('TaxExclusiveAmount', base, currency),
      ...amount('TaxInclusiveAmount', total, currency),
      ...amount('PrepaidAmount', total - due, currency),
      ...amount('PayableAmount', due, currency),
    },
    'cac:InvoiceLine': pieces
      .flatMap((piece) => piece.lines.map((line) => lineOf(line, piece, currency)))
      .map((line, index) => ({ 'cbc:ID': String(index + 1), ...line })),
  };
  // The library checks it against its schema.
  return { 'ubl:Invoice': content } as unknown as EInvoice;
}
