export { failedWith } from './failed-with.ts'
