/** The badges that the panel can show to a reader: two RFID UIDs, and a preprinted barcode. */
export const BADGES = {
  hours: { name: 'Badge de 10 heures', code: '04A1B2C3D4E5F6' },
  gift: { name: 'Carte cadeau de 30 €', code: '2990000000017' },
  blank: { name: 'Badge vierge', code: '26DEFAE7' },
};
