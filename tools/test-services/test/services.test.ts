import { expect, it, onTestFinished } from 'vitest'
import { describeWith, launchChromium, startHttpbin, startRedis } from '../src/index.ts'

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
