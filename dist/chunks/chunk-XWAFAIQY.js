import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{titleKey}from"./chunk-EY4U6QF6.js";var CATEGORIES=[{key:"story",label:"User Story",codes:["US"],titles:/^(?:userstor(?:y|ys|ies)|functionalrequirements?)$/},{key:"nfr",label:"NFR",codes:["NFR"],titles:/^(?:nonfunctionalrequirements?|nfrs?)$/},
{key:"constraint",label:"Constraint",codes:["CONS","CON"],titles:/^constraints?$/},{key:"reference",label:"Reference",codes:["REF"],titles:/^references?$/},{key:"test",label:"Test",codes:["TST"],titles:/^tests?$/}];
function categoryOf(heading){let key=titleKey(heading);return CATEGORIES.find(({titles})=>titles.test(key))}export{CATEGORIES,categoryOf};
