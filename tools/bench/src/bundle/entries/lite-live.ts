export { live } from '@restwright/core/lite'
export { optimistic } from '@restwright/react/lite'
export * from './lite.ts'
