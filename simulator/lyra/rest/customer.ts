import type { Fields } from '../records.ts';

export type Json = Record<string, unknown>;

/** Lyra sends every property of an object, with null for those that have no value. */
export function nulls(names: string): Record<string, null> {
  return Object.fromEntries(names.split(' ').map((name) => [name, null]));
}

export const BILLING_FIELDS = {
  address: 'vads_cust_address',
  category: 'vads_cust_status',
  cellPhoneNumber: 'vads_cust_cell_phone',
  city: 'vads_cust_city',
  country: 'vads_cust_country',
  district: 'vads_cust_district',
  firstName: 'vads_cust_first_name',
  identityCode: 'vads_cust_national_id',
  lastName: 'vads_cust_last_name',
  phoneNumber: 'vads_cust_phone',
  state: 'vads_cust_state',
  streetNumber: 'vads_cust_address_number',
  title: 'vads_cust_title',
  zipCode: 'vads_cust_zip',
  legalName: 'vads_cust_legal_name',
};

const SHIPPING_FIELDS = {
  address: 'vads_ship_to_street',
  address2: 'vads_ship_to_street2',
  category: 'vads_ship_to_status',
  city: 'vads_ship_to_city',
  country: 'vads_ship_to_country',
  district: 'vads_ship_to_district',
  firstName: 'vads_ship_to_first_name',
  lastName: 'vads_ship_to_last_name',
  legalName: 'vads_ship_to_legal_name',
  phoneNumber: 'vads_ship_to_phone_num',
  state: 'vads_ship_to_state',
  streetNumber: 'vads_ship_to_street_number',
  zipCode: 'vads_ship_to_zip',
};

export function renamed(fields: Fields, names: Record<string, string>): Record<string, string | null> {
  return Object.fromEntries(Object.entries(names).map(([name, field]) => [name, fields[field] || null]));
}

export function customerOf(fields: Fields): Json {
  return {
    billingDetails: {
      ...renamed(fields, BILLING_FIELDS),
      identityType: null,
      language: (fields.vads_language || 'fr').toUpperCase(),
      _type: 'V4/Customer/BillingDetails',
    },
    email: fields.vads_cust_email || null,
    reference: fields.vads_cust_id || null,
    shippingDetails: {
      ...renamed(fields, SHIPPING_FIELDS),
      ...nulls('deliveryCompanyName identityCode shippingMethod shippingSpeed'),
      _type: 'V4/Customer/ShippingDetails',
    },
    extraDetails: {
      ...nulls('browserAccept fingerPrintId ipAddress browserUserAgent'),
      _type: 'V4/Customer/ExtraDetails',
    },
    shoppingCart: {
      ...nulls('insuranceAmount shippingAmount taxAmount cartItemInfo'),
      _type: 'V4/Customer/ShoppingCart',
    },
    _type: 'V4/Customer/Customer',
  };
}

export const METADATA_PREFIX = 'vads_ext_info_';

export function metadataOf(fields: Fields): Fields | null {
  const entries = Object.entries(fields).flatMap(([name, value]) =>
    name.startsWith(METADATA_PREFIX) ? [[name.slice(METADATA_PREFIX.length), value]] : [],
  );
  if (fields.vads_order_info) entries.push(['orderInfo', fields.vads_order_info]);
  return entries.length > 0 ? Object.fromEntries(entries) : null;
}
