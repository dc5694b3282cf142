import { execFile } from 'node:child_process'
import { createHmac } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { AuthError, createGatewayClient } from '@restwright/core'
import { describeWith, type Gitea, startDjango, startGitea } from '@restwright/test-services'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { typeErrors } from '../src/check-examples.ts'
import { ROOT } from '../src/page.ts'
import { boot, recipe, serve } from './support/recipe.ts'

describeWith('django', 'against Django REST framework', () => {
  it("django: walks the pages, and gives a refusal in the app's names", async () => {
    const django = await startDjango(new URL('../../../packages/core/test/servers/shop.py', import.meta.url))
    onTestFinished(() => django.stop())
    const { run, printed } = recipe('django', django.url, { SHOP_TOKEN: 'token' })
    await run('main.ts')
    const refusal = { unitPrice: ['Ensure that there are no more than 4 decimal places.'] }
    expect(printed).toEqual(['Lamp', 'Desk', 'Sofa', refusal, '19.5000'])
  })
})

describeWith('gitea', 'against Gitea', () => {
  let gitea: Gitea
  beforeAll(async () => {
    gitea = await startGitea()
    const headers = { authorization: `token ${gitea.token}`, 'content-type': 'application/json' }
    for (const [path, body] of [
      ['orgs', { username: 'acme' }],
      ['orgs/acme/repos', { name: 'site' }],
    ] as const)
      await fetch(`${gitea.url}/api/v1/${path}`, { method: 'POST', headers, body: JSON.stringify(body) })
  }, 120_000)
  afterAll(() => gitea.stop())

  it("github: opens and closes an issue, at Gitea's routes of the same shape", async () => {
    const { run, printed } = recipe('github', `${gitea.url}/api/v1`, { GITHUB_TOKEN: gitea.token })
    await run('main.ts')
    expect(printed).toEqual([['The logo is blurry'], []])
  })

  it('gitea: compiles with the imported files, and serves one repository', async () => {
    const { run, folder } = recipe('gitea', gitea.url, { GITEA_TOKEN: gitea.token })
    const command = `import ${gitea.url}/swagger.v1.json --tag issue --int64 number --out gitea`
    const cli = join(ROOT, 'packages/cli/src/bin.ts')
    await promisify(execFile)(process.execPath, [cli, ...command.split(' ')], { cwd: folder })
    expect(typeErrors(folder)).toEqual([])

    const app = await boot((await run('app.module.ts')).AppModule)
    const { api } = await run('gitea/index.ts')
    const { issues } = (createGatewayClient(api, { url: `${await app.getUrl()}/api/gitea` }) as any).issue
    const params = { owner: 'acme', repo: 'site' }
    expect((await issues.list({ params })).items).toEqual([])
    await issues.create({ title: 'Hello' }, { params })
    expect((await issues.list({ params })).items).toMatchObject([{ title: 'Hello' }])
    await expect(issues.list({ params: { ...params, repo: 'other' } })).rejects.toMatchObject({ status: 403 })
  })
})

it('stripe: sends forms, walks by the last id, and drops a customer on a signed delivery', async () => {
  const seen: string[] = []
  const customer = (id: string) => ({ id, email: `${id}@example.com`, metadata: {} })
  const origin = await serve(async (request) => {
    const { pathname, search, searchParams } = new URL(request.url)
    const key = request.headers.has('idempotency-key') ? 'keyed' : ''
    seen.push(
      decodeURIComponent(`${request.method} ${pathname}${search} ${await request.text()} ${key}`).trim(),
    )
    if (!search) return Response.json(customer('a'))
    const isFirst = !searchParams.has('starting_after')
    return Response.json({ data: [customer(isFirst ? 'a' : 'b')], has_more: isFirst })
  })
  const { run, printed } = recipe('stripe', origin, {
    STRIPE_KEY: 'key',
    STRIPE_WEBHOOK_SECRET: 'whsec_test',
  })
  await run('main.ts')
  expect(seen.splice(0)).toEqual([
    'POST /v1/customers email=ann@example.com&metadata[plan]=pro keyed',
    'POST /v1/customers/a metadata[plan]=team',
    'GET /v1/customers?limit=100',
    expect.stringContaining('starting_after=a'),
  ])

  const [{ client }, { POST }] = [await run('billing.ts'), await run('webhook.ts')]
  const body = JSON.stringify({ id: 'evt_1', type: 'customer.updated', data: { object: { id: 'a' } } })
  const time = Math.floor(Date.now() / 1000)
  const signature = createHmac('sha256', 'whsec_test').update(`${time}.${body}`).digest('hex')
  const headers = { 'stripe-signature': `t=${time},v1=${signature}`, 'content-type': 'application/json' }
  await client.customers.get('a')
  await client.customers.get('a')
  expect(seen).toHaveLength(1)
  expect((await POST(new Request(origin, { method: 'POST', headers, body }))).status).toBe(204)
  await client.customers.get('a')
  expect(seen).toHaveLength(2)
  expect(printed).toEqual(['a@example.com', 'b@example.com', 'a changed'])
})

it('chat: streams on the server and through the gateway, for one model only', async () => {
  const chunks = ['Hel', 'lo'].map((content) => JSON.stringify({ choices: [{ delta: { content } }] }))
  const stream = [...chunks, '[DONE]'].map((data) => `data: ${data}\n\n`).join('')
  const origin = await serve(() => new Response(stream, { headers: { 'content-type': 'text/event-stream' } }))
  const { run, printed } = recipe('chat', origin, { CHAT_KEY: 'key' })
  const [{ chat, textOf }, { print, gateway }] = [await run('chat.ts'), await run('server.ts')]
  await print('Hi')
  const browser: any = createGatewayClient(chat, { url: `${await serve(gateway)}/api/chat` })
  const body = { model: 'small', stream: true, messages: [{ role: 'user', content: 'Hi' }] }
  for await (const chunk of await browser.complete({ body })) printed.push(textOf(chunk))
  expect(printed).toEqual(['Hel', 'lo', 'Hel', 'lo'])
  await expect(browser.complete({ body: { ...body, model: 'large' } })).rejects.toThrow(/model/)
})

it("nextjs: the route handler reads with the server's token", async () => {
  const origin = await serve(({ headers }) => Response.json([{ id: 1, title: headers.get('authorization') }]))
  const { run } = recipe('nextjs', origin, { BLOG_TOKEN: 'token' })
  const { GET } = await run('app/api/blog/[...path]/route.ts')
  const browser: any = createGatewayClient((await run('lib/blog.ts')).blog, {
    url: `${await serve(GET)}/api/blog`,
  })
  expect((await browser.posts.list()).items).toEqual([{ id: 1, title: 'Bearer token' }])
})

it('per-user-tokens: each user gets their own answer, and one with no token gets none', async () => {
  const origin = await serve(({ headers }) => Response.json({ name: headers.get('authorization')?.slice(7) }))
  const { run } = recipe('per-user-tokens', origin)
  const { tokens, clientOf } = await run('stored.ts')
  tokens.set('1', 'Ann').set('2', 'Bob')
  expect([await clientOf('1').me(), await clientOf('2').me()]).toEqual([{ name: 'Ann' }, { name: 'Bob' }])
  await expect(clientOf('3').me()).rejects.toThrow(AuthError)

  const url = `${await (await boot((await run('app.module.ts')).AppModule)).getUrl()}/greeting`
  const greet = async (name: string) =>
    (await fetch(url, { headers: { authorization: `Bearer ${name}` } })).text()
  expect([await greet('Ann'), await greet('Bob')]).toEqual(['Hello, Ann', 'Hello, Bob'])
  expect((await fetch(url)).status).toBe(401)
})

it('nestjs-axios: the service finds a post, or none, and makes a raw call', async () => {
  const answers: Record<string, object> = { '/posts/7': { id: 7, title: 'Hello' }, '/stats': { posts: 1 } }
  const origin = await serve(({ url }) => {
    const answer = answers[new URL(url).pathname]
    return Response.json(answer ?? {}, { status: answer ? 200 : 404 })
  })
  const { PostsModule, PostsService } = await recipe('nestjs-axios', origin, { BLOG_TOKEN: 'token' }).run(
    'posts.module.ts',
  )
  const posts = (await boot(PostsModule)).get(PostsService)
  expect([await posts.find(7), await posts.find(8), await posts.stats()]).toEqual([
    answers['/posts/7'],
    undefined,
    answers['/stats'],
  ])
})

it('msw-and-nock: its tests pass, and reach the server only without fetchTransport', async () => {
  let requests = 0
  const { folder } = recipe('msw-and-nock', await serve(() => Response.json(++requests)))
  writeFileSync(join(folder, 'vitest.config.ts'), 'export default {}')
  const vitest = [
    join(ROOT, 'node_modules/vitest/vitest.mjs'),
    'run',
    '--root',
    folder,
    '--reporter',
    'json',
    '--outputFile',
    'report.json',
  ]
  await promisify(execFile)(process.execPath, vitest, { cwd: folder })
  const report = JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8'))
  expect([report.numPassedTests, requests]).toEqual([2, 0])

  for (const file of ['msw.test.ts', 'nock.test.ts'].map((name) => join(folder, name)))
    writeFileSync(file, readFileSync(file, 'utf8').replace('fetchTransport()', ''))
  await expect(promisify(execFile)(process.execPath, vitest, { cwd: folder })).rejects.toThrow(/failed/)
  expect(requests).toBe(2)
})
