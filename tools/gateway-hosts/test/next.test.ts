import { type ChildProcess, execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cp, mkdir, readFile, realpath, rm, symlink } from 'node:fs/promises'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import type { AddressInfo } from 'node:net'
import { dirname, join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { type Browser, describeWith, freePort, launchChromium } from '@restwright/test-services'
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest'

const NEXT = createRequire(import.meta.url).resolve('next/dist/bin/next')
const cwd = fileURLToPath(new URL('../next-app', import.meta.url))
const patiently = { timeout: 45_000 }

/** A copy, as an app has it. In the workspace, Turbopack would follow the package's tsconfig to its source. */
async function install(name: string) {
  const [from, to] = [join(cwd, '../../../packages', name), join(cwd, 'node_modules/@restwright', name)]
  await rm(to, { recursive: true, force: true })
  for (const part of ['dist', 'package.json']) await cp(join(from, part), join(to, part), { recursive: true })
  const { dependencies = {} } = JSON.parse(await readFile(join(from, 'package.json'), 'utf8'))
  for (const dependency of Object.keys(dependencies)) {
    const link = join(to, 'node_modules', dependency)
    await mkdir(dirname(link), { recursive: true })
    await symlink(await realpath(join(from, 'node_modules', dependency)), link, 'junction')
  }
}

describeWith('chromium', 'a built Next.js app', () => {
  const posts = [{ id: 1, title: 'First', created_at: '2026-01-02T03:04:05Z' }]
  let file = { type: '', bytes: Buffer.alloc(0) }
  const api = createServer((request, response) => {
    void buffer(request).then((bytes) => {
      const { method, url, headers } = request
      if (headers.authorization !== 'Bearer server-token') return response.writeHead(401).end()
      if (method === 'PUT') file = { type: headers['content-type']!, bytes }
      if (url === '/file')
        return response
          .writeHead(200, { 'content-type': file.type, 'content-disposition': 'inline; filename=page.html' })
          .end(file.bytes)
      if (method === 'POST') posts.push({ ...posts[0], ...JSON.parse(String(bytes)), id: posts.length + 1 })
      return response
        .setHeader('content-type', 'application/json')
        .end(JSON.stringify(method === 'POST' ? posts.at(-1) : posts))
    })
  })
  let app: ChildProcess | undefined
  let browser: Browser
  let url: string

  beforeAll(async () => {
    await once(api.listen(0, '127.0.0.1'), 'listening')
    const BLOG_URL = `http://127.0.0.1:${(api.address() as AddressInfo).port}`
    const env = { ...process.env, BLOG_URL, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' } as const
    await Promise.all(['core', 'react'].map(install))
    await promisify(execFile)(process.execPath, [NEXT, 'build'], { cwd, env })
    const port = String(await freePort())
    app = spawn(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', port], {
      cwd,
      env,
      stdio: ['ignore', 'ignore', 'inherit'],
    })
    url = `http://127.0.0.1:${port}`
    browser = await launchChromium()
    await vi.waitFor(async () => (await fetch(url)).text(), patiently)
  })

  afterAll(async () => {
    await browser?.close()
    app?.kill('SIGKILL')
    api.close().closeAllConnections()
  })

  /** A tab that has hydrated, as its live stream shows. */
  async function openTab() {
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    const errors: string[] = []
    page.on('pageerror', ({ message }) => errors.push(message))
    await Promise.all([page.waitForResponse('**/~live'), page.goto(url)])
    return { page, errors, items: () => page.getByRole('listitem').allTextContents() }
  }

  it('renders what a server component has prefetched, and no token', async () => {
    const html = await (await fetch(url)).text()
    expect([html.includes('<li>First, 2026</li>'), html.includes('server-token')]).toEqual([true, false])
  })

  it('shows a write in its own tab and in a second one', async () => {
    const [writer, reader] = [await openTab(), await openTab()]
    expect(await reader.items()).toEqual(['First, 2026'])
    await writer.page.getByRole('button', { name: 'Add' }).click()
    for (const tab of [writer, reader])
      await expect.poll(tab.items, patiently).toEqual(['First, 2026', 'Second, 2026'])
    expect([...writer.errors, ...reader.errors]).toEqual([])
  })

  it('uploads a page, and saves it again without running it', async () => {
    const { page } = await openTab()
    const bytes = Buffer.from(`<script>localStorage.ran = true</script>${' '.repeat(2e6)}`)
    await page.getByLabel('File').setInputFiles({ name: 'page.html', mimeType: 'text/html', buffer: bytes })
    await expect.poll(() => [file.type, file.bytes.equals(bytes)], patiently).toEqual(['text/html', true])
    const [saved] = await Promise.all([page.waitForEvent('download'), page.getByRole('link').click()])
    expect([saved.suggestedFilename(), bytes.equals(await readFile(await saved.path()))]).toEqual([
      'page.html',
      true,
    ])
    expect(await page.evaluate('localStorage.ran')).toBeUndefined()
  })
})
