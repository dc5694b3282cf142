packages: [packages/*, apps/*, tools/*]
allowBuilds: { node: true, esbuild: false }
permissions: { tsdown: { skills: false }, arktype: { skills: false } }
updateNotifier: false
verifyDepsBeforeRun: false
