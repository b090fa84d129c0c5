import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
var version="0.1.0";var VERSION=version,REPOSITORY="reqwright/reqwright",CLI_COMMAND=`npx github:${REPOSITORY}`,ACTION_REFERENCE=`${REPOSITORY}@v0`;export{VERSION,CLI_COMMAND,ACTION_REFERENCE};
