import type { shop as french } from '../fr/shop.ts';

export const shop: typeof french = {
  languages: 'Idiomas',
  home: 'Taquilla',
  noValue: 'Tienda de prueba: no se mueve dinero.',
  closed: 'La venta en línea está suspendida. Las entradas ya compradas siguen siendo válidas.',
  nothingThatDay: 'No hay nada a la venta para ese día. Elija otro.',
  from: (price) => `desde ${price}`,
  shelves: { '/': 'Entradas', '/cards': 'Tarjetas', '/subscriptions': 'Abonos' },
  notFound: [
    'Página no encontrada',
    'El enlace está incompleto o el pedido es demasiado antiguo. Sus entradas también están en su correo.',
  ],
  busy: [
    'Hay mucha afluencia',
    'Vuelva a cargar la página en unos segundos. Esta solicitud no ha cobrado nada.',
  ],
  fault: [
    'Se ha producido un error',
    'Vuelva a cargar la página. Si ha pagado, recibirá sus entradas o su dinero.',
  ],
  recall: {
    open: ['Tiene un pedido en curso.', 'Continuarlo'],
    completed: ['Acaba de hacer un pedido.', 'Ver mi pedido'],
  },
  cards: {
    title: 'Tarjetas regalo y recargas',
    number: 'Número de la tarjeta que desea recargar',
    numberHint: 'Déjelo vacío para recibir una tarjeta nueva, para usted o para regalar.',
  },
  subscription: {
    per: { day: 'al día', week: 'a la semana', month: 'al mes', quarter: 'al trimestre', year: 'al año' },
    firstPayments: 'Sus primeros pagos:',
    whole: (count, total, day) => `Número de pagos: ${count}, ${total} en total. El abono termina el ${day}.`,
    endless: 'El abono continúa hasta que lo cancele, aquí y en cualquier momento.',
    consent:
      'Al hacer el pedido, acepta que nuestro proveedor de pagos guarde su tarjeta y le cobre cada cuota.',
  },
  buyer: {
    title: 'Sus datos',
    email: 'Correo electrónico',
    emailHint: 'Le enviaremos allí su pedido. No se crea ninguna cuenta.',
    firstName: 'Nombre',
    lastName: 'Apellidos',
    why: 'Su respuesta solo sirve para nuestras estadísticas.',
    country: 'País',
    optional: (label) => `${label} (opcional)`,
  },
  summary: {
    title: 'Resumen',
    item: 'Artículo',
    price: 'Precio',
    total: 'Total',
    totalWithVat: 'Total, IVA incluido',
    newCard: 'Tarjeta nueva',
    onCard: (label) => `En la tarjeta terminada en ${label}`,
    promotion: (code, amount) => `Con el código ${code} ahorra ${amount}.`,
    replaces: 'Si este pedido difiere del que no ha pagado, lo sustituye.',
    readConditions: 'Leer las condiciones de venta (nueva ventana)',
    accepts: 'Acepto las condiciones de venta',
    order: 'Pedido con obligación de pago',
  },
  rules: {
    noWithdrawal:
      'Una entrada de ocio para una fecha fijada no da derecho de desistimiento (código de consumo francés, artículo L221-28, 12°).',
    withdrawal: (days) =>
      `Para una tarjeta, un abono o una entrada no limitada a un día, dispone de ${days} días para desistir.`,
    move: (hours) => `Puede cambiar de horario en línea hasta ${hours}\u00a0h antes de su inicio.`,
    noMove: 'El horario no se puede cambiar en línea.',
    cancel: (hours) =>
      `Una entrada sin usar se puede anular en línea hasta ${hours}\u00a0h antes del inicio de su horario o de su primer día.`,
    noCancel: 'Las entradas no se pueden anular en línea.',
    connect: 'Un pago con Chèque-Vacances Connect solo se devuelve entero y en las 4 horas siguientes.',
  },
  paying: {
    merchant: 'Comercio',
    transaction: 'Referencia de la transacción',
    identifier: 'Identificador',
    byQr: 'Mostrar un código QR para escanear',
    information: [
      'Si ya tiene Chèques-Vacances en papel (Classic) o e-Chèques-Vacances, descubra todas las ventajas de Chèque-Vacances Connect, una forma de pago totalmente digital.',
      'Con la aplicación móvil Chèque-Vacances puede pagar sus servicios de turismo y ocio al céntimo, tanto en línea como en los puntos de venta de nuestra red de colaboradores.',
      'Para saberlo todo sobre Chèque-Vacances Connect, visite nuestro sitio haciendo clic en este enlace.',
    ],
    more: 'Para saber más,',
    here: 'haga clic aquí',
    paper:
      'Tráigalos el día de su visita y compre sus entradas en caja. No sirven para pagar un pedido en línea.',
    exchange: 'La ANCV puede cambiarlos por Chèques-Vacances Connect, en «Mes services»:',
    giftCode: 'Las 20 cifras de su tarjeta regalo o vale',
    wait: 'Esta página se actualizará sola.',
    refresh: 'Actualizar',
    outage: 'Un medio de pago no responde por ahora. Vuelva a cargar esta página dentro de unos minutos.',
    atBank: 'Pago con tarjeta en curso',
    leftBank:
      'Si acaba de pagar, espere un momento. Si salió de la página del banco sin pagar, detenga este pago para volver a empezar.',
    stop: 'Detener este pago',
    causes: {
      SLOT_FULL: 'El horario se llenó antes de terminar el pago.',
      SLOT_CANCELLED: 'El horario acaba de anularse.',
      TICKET_OVER: 'Estas entradas ya no se pueden usar.',
      HOLD_LAPSED: 'Ha vencido el plazo para pagar.',
    },
  },
  order: {
    title: (reference) => `Pedido ${reference}`,
    dueBy: (time) =>
      `Su pedido le espera hasta las ${time}, hora del recinto. Después se anula y se le devuelve lo pagado.`,
    confirmed: 'Gracias, su pedido está confirmado.',
    showAtGate: 'Para presentar al llegar',
    keepLink: 'La dirección de esta página da acceso a su pedido: no la comparta.',
    proof: (proof) => `Presente: ${proof}`,
    card: (label) => `Tarjeta ${label}`,
    pass: 'Tarjeta de abonado',
    loaded: (worth) => `Valor en la compra: ${worth}`,
    asBought: 'Su pedido original',
    hasValue: 'Este código tiene valor: no lo publique.',
    states: {
      used: 'Usada',
      refunded: 'Anulada',
      'slot-cancelled': 'Este horario está anulado. Cambie o anule esta entrada.',
    },
    pdf: 'Descargar en PDF',
    mailAgain: (email) => `Reenviar a ${email}`,
    mailed: 'Su correo se enviará enseguida.',
    move: 'Cambiar de horario',
    moved:
      'Se ha cambiado el horario. Presente las entradas de esta página: las sustituidas ya no son válidas.',
    cancel: 'Anular una entrada',
    collect: 'Imprimir en el recinto',
    collectHow:
      'Su teléfono basta para entrar. Si prefiere papel, presente este código en una caja o en un quiosco.',
    returned: (amount) => `Se le han devuelto ${amount}.`,
    cardDelay: 'En una tarjeta bancaria puede tardar unos días.',
    stuck: (amount) =>
      `Le debemos ${amount}, que no se han podido devolver automáticamente. Contáctenos con la referencia del pedido.`,
    surplus: 'Se hizo un pago de más y se le devuelve. Su pedido no cambia.',
    stopped: 'Si un pago detenido se cobró de todos modos, se le devolverá automáticamente.',
    cancelling: 'Su baja está registrada. Se le devolverá cualquier cuota cobrada después.',
    cancelled: 'Su abono está cancelado. Sigue siendo válido hasta el final del periodo pagado.',
    unsigned:
      'El primer periodo está pagado, pero el banco no registró el resto. No se cobrará ninguna otra cuota.',
  },
  changes: {
    which: '¿Qué entradas?',
    move: 'Cambiar estas entradas',
    replaced: 'Recibirá entradas nuevas y las anteriores dejarán de ser válidas.',
    cancelling: (count) =>
      count > 1 ? `Estas ${count} entradas dejarán de ser válidas.` : 'Esta entrada dejará de ser válida.',
    refund: 'Le devolveremos:',
  },
  requests: {
    name: 'Nombre y apellidos',
    emailHint: 'El que nos indicó. Le enviaremos allí el acuse de recibo.',
    keep: 'Imprima o guarde esta página: es su acuse de recibo.',
    withdrawal: {
      link: 'Desistir del contrato aquí',
      title: 'Desistimiento',
      advice:
        'Lo más rápido es abrir el enlace de su pedido, recibido por correo. Si no, basta con este formulario.',
      about: 'Referencia del pedido',
      effect:
        'Si no se ha usado nada, estos artículos se anularán y reembolsarán automáticamente. Si no, o si el pago no puede devolverse solo, se encargará nuestro equipo.',
      confirm: 'Confirmar desistimiento',
      received: (day, time) => `Recibimos su desistimiento el ${day} a las ${time}.`,
      next: 'Le enviaremos un acuse de recibo por correo, y nuestro equipo tramitará su solicitud.',
    },
    termination: {
      link: 'Cancelar su contrato',
      title: 'Baja de un abono',
      advice:
        'Aquí puede dar de baja cualquier abono, aunque lo contratara en recepción. No necesita cuenta.',
      about: 'Abono',
      effect: 'No vencerá ninguna cuota más. Su acceso continúa hasta el final del periodo pagado.',
      confirm: 'Notificar la baja',
      received: (day, time) => `Recibimos su solicitud de baja el ${day} a las ${time}.`,
      next: 'Le enviaremos un acuse de recibo por correo. Abra su enlace y confirme para detener los cobros de inmediato; si no, lo hará nuestro equipo.',
      noneFound:
        'Ningún abono en vigor tiene esta dirección. Si el suyo tiene otra, nuestro equipo lo encontrará.',
    },
  },
  legal: {
    titles: {
      conditions: 'Condiciones de venta',
      notice: 'Aviso legal',
      privacy: 'Datos personales',
      accessibility: 'Accesibilidad',
    },
    labels: {
      seller: 'Vendedor',
      address: 'Dirección',
      vat: 'IVA',
      phone: 'Teléfono',
      mediator: 'Mediador de consumo',
      publisher: 'Responsable de la publicación',
      host: 'Alojamiento',
    },
    ordering: [
      'Pedido y pago',
      'Los precios incluyen todos los impuestos. Antes del pedido verá un resumen y podrá corregirlo.',
      'La venta se cierra cuando el pedido está totalmente pagado. Las entradas aparecen entonces en pantalla. Un pedido que no se paga por completo a tiempo se anula y se devuelve lo pagado.',
    ],
    changing: 'Cambios y anulaciones',
    howToWithdraw:
      'Para desistir, use «Desistir del contrato aquí», al pie de cada página de la tienda, o escríbanos.',
    howToEnd:
      'Un abono se puede dar de baja en cualquier momento con «Cancelar su contrato», al pie de cada página de la tienda.',
    own: 'Condiciones particulares',
    privacy: [
      'Su correo, y su nombre si lo indica, sirven para tramitar su pedido. Se transmiten a nuestro proveedor de pagos si paga con tarjeta. Su identificador de Chèque-Vacances Connect se transmite a la ANCV y se guarda con el pago. Nunca vemos el número completo de su tarjeta.',
      'Sus datos se retiran del pedido 400 días después del pago, o 30 días después de un pedido no pagado. Un abonado conserva una ficha de cliente hasta que pida su supresión.',
      'Este sitio no tiene rastreadores. Su única cookie recupera su pedido si vuelve atrás y desaparece al cerrar el navegador. Una huella de su dirección de red sirve como máximo un día para limitar los abusos.',
      'Para acceder a sus datos, corregirlos o suprimirlos, escriba al vendedor. También puede reclamar ante la CNIL, la autoridad francesa de protección de datos.',
    ],
    unaudited:
      'Este sitio no se ha auditado según la norma francesa RGAA, por lo que no se declara conforme. Si no puede usar alguna página, contáctenos.',
  },
  problems: {
    'shop-closed': 'La venta en línea no está disponible por ahora. No se ha cobrado nada.',
    'shop-busy': 'Hay muchos pedidos en curso. Inténtelo de nuevo en un minuto: no se ha cobrado nada.',
    'shop-limit': 'Ha habido demasiados intentos de este tipo. Inténtelo más tarde o diríjase a recepción.',
    'site-cut-off':
      'No podemos contactar con la taquilla del recinto por ahora. Inténtelo de nuevo en unos minutos.',
    'price-changed': 'El importe ha cambiado. Compruébelo y confirme de nuevo.',
    'product-gone': 'Uno de estos artículos ya no está a la venta.',
    'visit-needs-time': 'Elija una sesión.',
    'quantity-invalid': 'La cantidad debe ser un número entero, de 0 a {}.',
    'too-many-tickets': 'Un pedido no puede superar {} artículos. Para un grupo, contáctenos.',
    'text-too-long': 'Uno de estos textos supera los {} caracteres.',
    'conditions-unread': 'Marque la casilla para aceptar las condiciones de venta.',
    'buyer-unnamed': 'Indique el nombre y los apellidos del abonado.',
    'method-not-set-up': 'Este medio de pago no responde por ahora.',
    'badge-unproven':
      'En línea solo se puede pagar con un código de 20 cifras. Las demás tarjetas se usan en el recinto.',
    'tickets-unchosen': 'Marque al menos una entrada.',
    'order-too-late': 'Esta entrada se ha usado o es demasiado tarde para cambiarla en línea.',
    'order-goes-together': 'Estas entradas forman parte de una oferta: se anulan todas juntas.',
    'order-connect-kept':
      'La ANCV solo devuelve un pago con Chèque-Vacances Connect entero y en las 4 horas siguientes. Esta anulación no es posible en línea: contáctenos.',
    'order-no-way-back': 'Este pago no se puede devolver en línea. Contáctenos.',
    'move-same': 'Una de estas entradas ya está en ese horario.',
    'move-dearer': 'Ese horario cuesta más que el suyo. Elija otro.',
  },
};
