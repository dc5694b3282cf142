import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { LOOPBACK } from './ports.ts'
import { type ScratchServer, startInScratchFolder } from './scratch-server.ts'
import { startServerProcess } from './server-process.ts'
import { requireService } from './services.ts'

export type Nginx = ScratchServer

/**
 * Starts an nginx in front of a loopback port. It gzips answers of any size and type, which weakens their ETags.
 *
 * @example
 * const nginx = await startNginx(django.port)
 * onTestFinished(() => nginx.stop())
 */
export async function startNginx(upstreamPort: number): Promise<Nginx> {
  const program = requireService('nginx')
  return startInScratchFolder(async (port, folder) => {
    const file = join(folder, 'nginx.conf')
    await writeFile(file, configuration(port, upstreamPort))
    // It binds its port before it logs this notice.
    return startServerProcess(program, ['-e', 'stderr', '-p', folder, '-c', file], /\[notice\].* nginx\/\d/)
  })
}

/** One process, since the workers of a killed master would live on. */
function configuration(port: number, upstreamPort: number): string {
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
  return `
    daemon off;
    master_process off;
    pid nginx.pid;
    error_log stderr notice;
    events {}
    http {
      access_log off;
      ${temporary.map((kind) => `${kind}_temp_path ${kind};`).join(' ')}
      gzip on;
      gzip_types *;
      gzip_min_length 1;
      gzip_proxied any;
      server {
        listen ${LOOPBACK}:${port};
        location / {
          proxy_pass http://${LOOPBACK}:${upstreamPort};
          proxy_http_version 1.1;
          proxy_set_header Host $http_host;
        }
      }
    }`
}
