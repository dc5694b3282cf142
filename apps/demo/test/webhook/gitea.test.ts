import { fileURLToPath } from 'node:url'
import { Controller, Get, Header, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { entity } from '@restwright/core'
import { defineWebhook, signatures } from '@restwright/core/webhooks'
import { Gateway, RestwrightModule, Webhook } from '@restwright/nest'
import { describeWith, type Gitea, launchChromium, startGitea } from '@restwright/test-services'
import { Rolldown } from 'tsdown'
import { beforeAll, expect, it, onTestFinished } from 'vitest'
import { forge, Issue } from './forge.ts'

const secret = 'shared with Gitea'
const patiently = { timeout: 60_000 }

async function bundlePage() {
  const bundle = await Rolldown.rolldown({
    input: fileURLToPath(new URL('page.tsx', import.meta.url)),
    platform: 'browser',
    logLevel: 'silent',
  })
  return (await bundle.generate({ format: 'esm', codeSplitting: false })).output[0].code
}

async function startApp(gitea: Gitea, signature, script: string, edits: string[]) {
  const webhook = defineWebhook({
    name: 'issues',
    api: forge,
    signature,
    events: {
      issues: { invalidates: ['/repos/{repository.owner.login}/{repository.name}/issues'] },
      'issues.edited': { schema: entity({ fields: { issue: Issue } }) },
    },
  })
  @Controller('hook')
  class Hook extends Webhook(webhook, {
    secret,
    on: { 'issues.edited': ({ issue }) => edits.push(issue.title) },
  }) {}
  @Controller('api')
  class Api extends Gateway(forge, { expose: { issues: ['list'] }, live: true }) {}
  @Controller()
  class Pages {
    @Get()
    page() {
      return '<link rel="icon" href="data:,"><main></main><script type="module" src="/page.js"></script>'
    }

    @Get('page.js')
    @Header('content-type', 'text/javascript')
    script() {
      return script
    }
  }
  const options = { baseUrl: `${gitea.url}/api/v1`, tokenProvider: gitea.token, cache: { ttl: 3_600_000 } }
  @Module({
    imports: [RestwrightModule.forRoot({ api: forge, ...options })],
    controllers: [Hook, Api, Pages],
  })
  class App {}
  const app = await NestFactory.create(App, { rawBody: true, logger: false, forceCloseConnections: true })
  onTestFinished(() => app.close())
  await app.listen(0, '127.0.0.1')
  return app.getUrl()
}

describeWith(['gitea', 'chromium'], 'an issue that is edited in Gitea', () => {
  let gitea: Gitea
  let script: string
  beforeAll(async () => {
    script = await bundlePage()
    gitea = await startGitea()
    return () => gitea.stop()
  })

  async function inGitea(method: string, path: string, body: object) {
    const headers = { authorization: `Bearer ${gitea.token}`, 'content-type': 'application/json' }
    const response = await fetch(`${gitea.url}/api/v1${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
    })
    expect(response.ok, await response.text()).toBe(true)
  }

  // Gitea sends GitHub's headers too.
  it.each([
    ['gitea', 'json'],
    ['gitea', 'form'],
    ['github', 'json'],
  ] as const)('changes in an open tab, by the %s signature of %s', async (scheme, type) => {
    const edits: string[] = []
    const url = await startApp(gitea, signatures[scheme](), script, edits)
    const name = `${scheme}-${type}`
    const repo = `/repos/${gitea.user}/${name}`
    await inGitea('POST', '/user/repos', { name })
    await inGitea('POST', `${repo}/issues`, { title: 'First' })
    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    const connected = page.waitForResponse(/~live/, patiently)
    const listed = page.waitForResponse(/\/api\/.*issues/, patiently)
    await page.goto(`${url}/?owner=${gitea.user}&repo=${name}`)
    await connected
    const titles = () => page.locator('h1').allTextContents()
    await expect.poll(titles, patiently).toEqual(['First'])

    // Without a webhook, the server's cache keeps the old title.
    await inGitea('PATCH', `${repo}/issues/1`, { title: 'Unheard' })
    expect(await (await fetch((await listed).url())).text()).toContain('First')

    const config = { url: `${url}/hook`, content_type: type, secret }
    await inGitea('POST', `${repo}/hooks`, { type: 'gitea', active: true, events: ['issues'], config })
    await inGitea('PATCH', `${repo}/issues/1`, { title: 'Café & 1+1' })
    await expect.poll(titles, patiently).toEqual(['Café & 1+1'])
    await expect.poll(() => edits, patiently).toEqual(['Café & 1+1'])
  })
})
