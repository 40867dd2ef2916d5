import type { buyerMail as french } from '../fr/buyer-mail.ts';

export const buyerMail: typeof french = {
  greeting: 'Hola {nom}:',
  farewell: 'Hasta pronto,\n{commerce}',
  noValue: 'Este mensaje es una prueba sin valor: no se ha movido dinero.',
  causes: {
    CARD_REFUSED_OUT_OF_DATE: 'Su tarjeta está caducada en la fecha del pago.',
    CARD_REFUSED_PURGED: 'Nuestro proveedor de pagos ya no conserva su tarjeta.',
    ORDER_ENDED: 'Su pedido no se pagó por completo. Queda anulado y no da derecho a ninguna entrada.',
    PAYMENT_UNUSED:
      'Este pago no se utilizó: se detuvo o se hizo de más. Las entradas que haya recibido siguen siendo válidas.',
    ORDER_REFUNDED:
      'Se han anulado artículos. Las entradas o tarjetas que sigan siendo válidas figuran más abajo.',
  },
  facts: {
    cause: 'Motivo',
    reference: 'Referencia',
    product: 'Producto',
    amount: 'Importe',
    card: 'Tarjeta',
    date: 'Fecha',
    paper: 'Documento',
    owed: 'Importe pendiente',
    due: 'Vencimiento',
    time: 'Hora',
  },
  links: { order: 'Ver mi pedido', termination: 'Ver mi abono' },
  receipt: 'Recibo',
  ticket: (position) => `Entrada ${position}`,
  letters: {
    receipt: [
      'Su compra {référence}',
      'Gracias por su compra. Encontrará el detalle más abajo. Si incluye entradas, muestre sus códigos QR en el acceso, en el móvil o en papel.',
    ],
    order: [
      'Su pedido {référence}',
      'Gracias por su pedido. Presente sus códigos QR al llegar, en el teléfono o en papel. El enlace de abajo da acceso a su pedido y a su PDF: no lo comparta.',
    ],
    'order-returned': [
      'Reembolso {référence}',
      'Le hemos devuelto {montant} de su pedido, por el medio de pago utilizado. En una tarjeta bancaria puede tardar unos días.',
    ],
    withdrawal: [
      'Su desistimiento {référence}',
      'Acusamos recibo de su desistimiento, recibido el {date}. Si no lo ha enviado usted, avísenos.',
    ],
    termination: [
      'Su baja {référence}',
      'Acusamos recibo de su baja, recibida el {date}. Su acceso continúa hasta el final del periodo pagado. Si los cobros aún no se han detenido, abra el enlace de abajo y confirme para detenerlos de inmediato. Si no ha enviado usted esta solicitud, avísenos.',
    ],
    'slot-cancelled': [
      'Sesión anulada: {produit}, el {date}',
      'Lo sentimos: su sesión {produit} del {date} se ha anulado. Sus entradas se cambiarán o se reembolsarán. Si no recibe ni entradas nuevas ni un reembolso, pase por la recepción con la referencia {référence}.',
    ],
    invoice: ['Su documento {référence}', 'Le adjuntamos el documento {référence}, por {montant}.'],
    'invoice-reminder': [
      'Recordatorio: factura {référence}',
      'Salvo error, quedan {montant} por pagar de la factura adjunta {référence}, con vencimiento el {date}.',
    ],
    'slot-moved': [
      'Sus nuevas entradas: {produit}, el {date}',
      'Sus entradas se han cambiado a la sesión {produit} del {date}. Muestre las que figuran más abajo: las anteriores ya no son válidas.',
    ],
    'payment.accepted': ['Pago recibido {référence}', 'Hemos recibido su pago de {montant}. Gracias.'],
    'payment.refused': [
      'Pago rechazado {référence}',
      'Su pago de {montant} ha sido rechazado. No se ha cobrado.',
    ],
    'payment.refunded': [
      'Reembolso {référence}',
      'Le hemos reembolsado {montant}. En una tarjeta, puede tardar unos días.',
    ],
    'payment.cancelled': [
      'Pago anulado {référence}',
      'Su pago de {montant} se ha anulado. Si ya se había cobrado, se le devolverá.',
    ],
    'payment.authorised': [
      'Cuota aceptada {référence}',
      'Su banco ha aceptado el pago previsto de {montant}.',
    ],
    'payment.authorisation-refused': [
      'Cuota rechazada {référence}',
      'El pago previsto de {montant} ha sido rechazado. Póngase en contacto con nosotros para abonarlo.',
    ],
    'token.created': [
      'Su tarjeta está guardada',
      'Tal como pidió, su tarjeta está guardada en nuestro proveedor de pagos. Puede pedirnos que la retiremos en cualquier momento.',
    ],
    'token.updated': [
      'Su tarjeta está actualizada',
      'Su tarjeta guardada se ha actualizado. Sus próximos pagos se harán con ella.',
    ],
    'token.expiring': [
      'Su tarjeta caduca pronto',
      'Su tarjeta guardada caduca pronto. Pase por la recepción para sustituirla antes de su próximo pago.',
    ],
    'subscription.created': [
      'Su abono {produit}',
      'Su abono está registrado. Cada cuota se cargará en su tarjeta.',
    ],
    'subscription.instalment': [
      'Cuota pagada {produit}',
      'La cuota de {montant} de su abono está pagada. Gracias.',
    ],
    'subscription.refused': [
      'Cuota rechazada {produit}',
      'La cuota de {montant} de su abono ha sido rechazada. Pase por la recepción para conservar su acceso.',
    ],
    'subscription.ended': [
      'Fin de su abono {produit}',
      'Su abono ha terminado. No se creará ninguna cuota nueva.',
    ],
  },
};
