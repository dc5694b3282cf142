// A module and not an object, so that a bundler drops the styles that an app does not use.
export { byCursor as cursor } from './styles/by-cursor.ts'
export { byLink as link } from './styles/by-link.ts'
export { byOffset as offset } from './styles/by-offset.ts'
export { byPage as page } from './styles/by-page.ts'
export { custom } from './styles/custom.ts'
