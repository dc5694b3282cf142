import { join } from 'node:path'
import { slug } from 'github-slugger'
import { defineConfig, type MarkdownRenderer } from 'vitepress'
import { read, ROOT, siteFiles, siteLink, stage } from '../src/pages.ts'
import { sidebarOf } from '../src/sidebar.ts'

/** The examples are 110 columns wide, and the theme has room for 75. */
const WIDE_PAGES = `
html:root { --vp-layout-max-width: 1640px; --vp-code-font-size: 0.8125em }
#app .VPDoc .content-container { max-width: 960px }`

const files = siteFiles()
stage(files, join(ROOT, 'tools/site/.pages'))

/** The pages are plain Markdown: their links are to files, and their braces are not Vue's. */
function plainMarkdown(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('site-links', ({ tokens, env }) => {
    const from = (env as { relativePath?: string }).relativePath ?? ''
    for (const inline of tokens.map(({ children }) => children ?? []))
      for (const [index, token] of inline.entries()) {
        if (token.type !== 'link_open') continue
        const href = siteLink(token.attrGet('href')!, from, files)
        const close = inline.slice(index).find(({ type }) => type === 'link_close')!
        if (href) token.attrSet('href', href)
        else for (const end of [token, close]) Object.assign(end, { type: 'text', content: '' })
      }
  })
  for (const name of ['text', 'code_inline']) {
    const render = markdown.renderer.rules[name]!
    markdown.renderer.rules[name] = (...input) => render(...input).replaceAll('{{', '&#123;&#123;')
  }
}

export default defineConfig({
  title: 'Restwright',
  description: 'One definition of a REST API gives a typed client, a NestJS module and React Query hooks.',
  head: [
    ['link', { rel: 'icon', href: 'data:,' }],
    ['style', {}, WIDE_PAGES],
  ],
  srcDir: '.pages',
  outDir: 'dist',
  ignoreDeadLinks: 'localhostLinks',
  // The search index is one large chunk, which loads when a search begins.
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  markdown: {
    html: false,
    // It would take the {id} that ends a path for an attribute.
    attrs: { disable: true },
    anchor: { slugify: (heading) => slug(heading) },
    config: plainMarkdown,
  },
  themeConfig: {
    nav: [
      { text: 'Guides', link: '/docs/getting-started' },
      { text: 'Recipes', link: '/docs/recipes/' },
      { text: 'Reference', link: '/docs/reference/' },
    ],
    sidebar: sidebarOf(files, read),
    outline: [2, 3],
    search: { provider: 'local', options: { detailedView: true } },
  },
})
