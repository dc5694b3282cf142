import { fileURLToPath } from 'node:url'
import { LOOPBACK } from './ports.ts'
import { type ScratchServer, startInScratchFolder } from './scratch-server.ts'
import { startServerProcess } from './server-process.ts'
import { requireService } from './services.ts'

export type PythonApp = ScratchServer

/**
 * Serves the `urlpatterns` of a Python file with Django REST framework, which lets anyone in. Each model that the
 * file declares gets a table in an empty SQLite database, and then its `seed()` runs, if it has one.
 *
 * @example
 * const django = await startDjango(new URL('library.py', import.meta.url))
 * await fetch(`${django.url}/authors/`)
 */
export function startDjango(file: string | URL): Promise<PythonApp> {
  return startPythonApp('django', file)
}

/**
 * Serves the `app` of a Python file with uvicorn.
 *
 * @example
 * const fastApi = await startFastApi(new URL('shop.py', import.meta.url))
 * await fetch(`${fastApi.url}/openapi.json`)
 */
export function startFastApi(file: string | URL): Promise<PythonApp> {
  return startPythonApp('fastapi', file)
}

async function startPythonApp(service: 'django' | 'fastapi', file: string | URL): Promise<PythonApp> {
  const python = requireService(service)
  const runner = fileURLToPath(new URL(`../python/serve_${service}.py`, import.meta.url))
  const app = typeof file === 'string' ? file : fileURLToPath(file)
  return startInScratchFolder((port, folder) =>
    startServerProcess(python, ['-u', '-B', runner, app, LOOPBACK, String(port), folder], /running on http/),
  )
}
