import 'reflect-metadata';
import { KeyObject } from 'node:crypto';
import { SubjectAlternativeNameExtension, X509CertificateGenerator } from '@peculiar/x509';
import { HUB_NAME } from '../../../shared/site/api-calls.ts';

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };

/** Terminals pin the certificate, so it names no address, and has no date that a wrong clock could pass. */
export async function makeCertificate(): Promise<{ certificate: string; private_key: string }> {
  const keys = await crypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']);
  const certificate = await X509CertificateGenerator.createSelfSigned({
    name: 'CN=Guichet hub',
    notBefore: new Date('2000-01-01T00:00:00Z'),
    notAfter: new Date('2199-12-31T00:00:00Z'),
    signingAlgorithm: ALGORITHM,
    keys,
    extensions: [new SubjectAlternativeNameExtension([{ type: 'dns', value: HUB_NAME }])],
  });
  const privateKey = KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' });
  return { certificate: certificate.toString('pem'), private_key: String(privateKey) };
}
