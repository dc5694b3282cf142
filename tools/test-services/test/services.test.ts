import { expect, it, onTestFinished } from 'vitest'
import {
  describeWith,
  launchChromium,
  startDjango,
  startFastApi,
  startGitea,
  startHttpbin,
  startMeilisearch,
  startNginx,
  startRedis,
} from '../src/index.ts'

describeWith('redis', 'Redis', () => {
  it('refuses connections once killed, and comes back empty on the same port', async () => {
    const redis = await startRedis()
    onTestFinished(() => redis.stop())
    await redis.command('SET a 1')
    await redis.save()
    await redis.kill()
    await expect(redis.command('PING')).rejects.toThrow('ECONNREFUSED')
    await redis.restart()
    expect(await redis.command('DBSIZE')).toBe(':0')
  })

  it('comes back with what was saved, and without what came later', async () => {
    const redis = await startRedis()
    onTestFinished(() => redis.stop())
    await expect(redis.restart({ data: 'saved' })).rejects.toThrow('call save() first')
    await redis.command('SET early 1')
    await redis.save()
    await redis.command('SET late 1')
    await redis.restart({ data: 'saved' })
    expect([await redis.command('EXISTS early'), await redis.command('EXISTS late')]).toEqual([':1', ':0'])
  })
})

describeWith('httpbin', 'httpbin', () => {
  it('answers until it is stopped', async () => {
    const httpbin = await startHttpbin()
    onTestFinished(() => httpbin.stop())
    expect(await (await fetch(`${httpbin.url}/get?a=1`)).json()).toMatchObject({ args: { a: '1' } })
    await httpbin.stop()
    await expect(fetch(httpbin.url)).rejects.toThrow('fetch failed')
  })
})

describeWith('chromium', 'Chromium', () => {
  it('runs the script of a page', async () => {
    const browser = await launchChromium()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    await page.setContent('<script>document.title = 6 * 7</script>')
    expect(await page.title()).toBe('42')
  })
})

describeWith('django', 'Django', () => {
  it('serves the seeded models of a file', async () => {
    const django = await startDjango(new URL('library.py', import.meta.url))
    onTestFinished(() => django.stop())
    await fetch(`${django.url}/authors/`, { method: 'POST', body: new URLSearchParams({ name: 'Bob' }) })
    expect(await (await fetch(`${django.url}/authors`)).json()).toEqual([
      { id: 1, name: 'Ann' },
      { id: 2, name: 'Bob' },
    ])
  })
})

describeWith(['fastapi', 'nginx'], 'FastAPI behind nginx', () => {
  it('answers in gzip, with a weakened ETag, until nginx is stopped', async () => {
    const fastApi = await startFastApi(new URL('tagged.py', import.meta.url))
    onTestFinished(() => fastApi.stop())
    const nginx = await startNginx(fastApi.port)
    onTestFinished(() => nginx.stop())
    const response = await fetch(`${nginx.url}/items/7`)
    expect(Object.fromEntries(response.headers)).toMatchObject({ 'content-encoding': 'gzip', etag: 'W/"v1"' })
    expect(await response.json()).toEqual({ number: 7 })
    await nginx.stop()
    await expect(fetch(nginx.url)).rejects.toThrow('fetch failed')
  })
})

describeWith('meilisearch', 'Meilisearch', () => {
  it('answers only to its key', async () => {
    const { url, key, stop } = await startMeilisearch()
    onTestFinished(stop)
    expect((await fetch(`${url}/indexes`)).status).toBe(401)
    const response = await fetch(`${url}/indexes`, { headers: { authorization: `Bearer ${key}` } })
    expect(await response.json()).toMatchObject({ results: [] })
  })
})

describeWith('gitea', 'Gitea', () => {
  it('lets its administrator make a repository', async () => {
    const { url, user, token, stop } = await startGitea()
    onTestFinished(stop)
    const response = await fetch(`${url}/api/v1/user/repos`, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      body: JSON.stringify({ name: 'notes', auto_init: true }),
    })
    expect(await response.json()).toMatchObject({ full_name: `${user}/notes` })
    const me = await fetch(`${url}/api/v1/user`, { headers: { authorization: `Bearer ${token}` } })
    expect(await me.json()).toMatchObject({ is_admin: true })
  })
})
