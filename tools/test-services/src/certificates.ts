import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { requireService } from './services.ts'

export interface Certificate {
  readonly cert: string
  readonly key: string
  readonly certFile: string
  readonly keyFile: string
  remove(): void
}

/** A certificate for `localhost` that is its own authority, and serves servers and clients alike. */
export function makeCertificate(): Certificate {
  const folder = mkdtempSync(join(tmpdir(), 'restwright-tls-'))
  const [certFile, keyFile] = [join(folder, 'cert.pem'), join(folder, 'key.pem')]
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=localhost'
  execFileSync(
    requireService('openssl'),
    [...request.split(' '), '-addext', 'subjectAltName=DNS:localhost', '-out', certFile, '-keyout', keyFile],
    { stdio: 'ignore' },
  )
  const [cert, key] = [readFileSync(certFile, 'utf8'), readFileSync(keyFile, 'utf8')]
  return { cert, key, certFile, keyFile, remove: () => rmSync(folder, { recursive: true, force: true }) }
}
