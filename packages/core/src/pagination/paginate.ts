// A module and not an object, so that a bundler drops the styles that an app does not use.
export { byCursor as cursor } from './by-cursor.ts'
export { byLink as link } from './by-link.ts'
export { byOffset as offset } from './by-offset.ts'
export { byPage as page } from './by-page.ts'
export { custom } from './custom.ts'
