export const GATE_FIELDS = {
  'gate.zone': { label: 'Zone', hint: 'This terminal counts its entries and exits there.' },
  'gate.direction': { label: 'Direction of the main reader', options: { in: 'Entry', out: 'Exit' } },
  'gate.otherReader': {
    label: 'Port of a second reader, for the other way',
    hint: 'Optional. It must be a serial reader: COM5, /dev/ttyACM1.',
  },
  'turnstile.address': {
    label: 'Address of the relay board',
    hint: 'A Modbus board on the network: 192.168.1.200. A USB relay: COM6, /dev/ttyUSB0.',
  },
  'turnstile.entryRelay': { label: 'Entry relay', hint: 'Its number on the board, from 1 to 32.' },
  'turnstile.exitRelay': { label: 'Exit relay', hint: 'Blank if the way out is free.' },
  'turnstile.entryInput': {
    label: 'Passage contact, going in',
    hint: 'Its number on the Modbus board. With it, an entry that is not walked is given back.',
  },
  'turnstile.exitInput': {
    label: 'Passage contact, going out',
    hint: 'Another number on the Modbus board. With it, exits with no ticket are counted.',
  },
  'turnstile.restsClosed': { label: 'The passage contacts are closed at rest' },
  'turnstile.waitSeconds': {
    label: 'Wait for the passage, in seconds',
    hint: '1 to 60. A little longer than the turnstile stays unlocked.',
  },
  'turnstile.unit': { label: 'Modbus unit number', hint: '0 to 255.' },
};

export const GATE_SECTIONS = {
  gate: {
    short: 'Gate',
    title: 'Ticket control on this terminal',
    advice: 'Where this terminal stands, and which way it lets people go.',
  },
  turnstile: {
    short: 'Turnstile',
    title: 'Turnstile',
    advice: 'Each valid ticket unlocks it. Its fire release is wired apart, never through Guichet.',
    use: 'This terminal works a turnstile',
  },
};
