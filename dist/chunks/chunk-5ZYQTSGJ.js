import{createRequire as createBundleRequire}from'node:module';const require=createBundleRequire(import.meta.url);
import{remarkParse,unified}from"./chunk-AS35A6IX.js";var LONGEST_LINE=4e3,MOST_BRACKETS=100,parser=unified().use(remarkParse).freeze();function linksIn(line){return!/\][(:]/.test(line)||line.length>LONGEST_LINE||line.split("[").length>MOST_BRACKETS?[]:destinationsOf(
parser.parse(line.trim())).filter(Boolean)}function destinationsOf(node){return node.type==="definition"?/^\.{1,2}\/|\.\w{2,4}$/.test(node.url)&&node.label?.[0]!=="^"?[node.url]:[]:node.type==="link"||
node.type==="image"?[node.url]:"children"in node?node.children.flatMap(destinationsOf):[]}export{linksIn};
