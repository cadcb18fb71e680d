/** Small graphs, each written in the manner of one tool. */

const graphml = (body: string, namespaces = "") =>
  `<?xml version='1.0' encoding='utf-8'?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns"${namespaces}>\n${body}\n</graphml>\n`;

export const TOOL_FILES = {
  "networkx.graphml": graphml(`<key id="d3" for="graph" attr.name="title" attr.type="string"/>
<key id="d2" for="edge" attr.name="km" attr.type="long"/><key id="d1" for="edge" attr.name="km" attr.type="double"/>
<key id="d0" for="node" attr.name="open" attr.type="boolean"/>
<graph edgedefault="undirected"><data key="d3">Ferries</data>
<node id="Oslo/Vika"><data key="d0">True</data></node>
<node id="Århus"><data key="d0">False</data></node>
<edge source="Oslo/Vika" target="Århus"><data key="d2">420</data></edge>
<edge source="Århus" target="Århus"><data key="d1">inf</data></edge></graph>`),

  "tinkerpop.xml": graphml(`<key id="labelV" for="node" attr.name="labelV" attr.type="string"></key>
<key id="port" for="node" attr.name="port" attr.type="string"></key>
<key id="labelE" for="edge" attr.name="labelE" attr.type="string"></key>
<graph id="G" edgedefault="directed">
<node id="1"><data key="labelV">ship</data><data key="port">Kiel</data><data key="port">Riga</data></node>
<node id="2"><data key="labelV">pilot</data></node>
<edge id="7" source="2" target="1"><data key="labelE">pilot</data></edge>
<edge id="8" source="1" target="1" label="tows" directed="false"/></graph>`),

  "apoc.graphml": graphml(`<key id="tags" for="node" attr.name="tags" attr.type="string" attr.list="string"/>
<key id="built" for="node" attr.name="built" attr.type="long" attr.list="long"/>
<graph id="G" edgedefault="directed">
<node id="n0" labels=":Ship:Ferry"><data key="tags">["old, \\"slow\\"","\\u00e9"]</data><data key="built">[]</data></node>
<node id="n1" labels=":Port"><data key="labels">:Port</data></node>
<edge id="e0" source="n0" target="n1" label="CALLS_AT"><data key="label">CALLS_AT</data></edge></graph>`),

  "yed.graphml": graphml(
    `<key for="node" id="d6" yfiles.type="nodegraphics"/><key for="edge" id="d9" yfiles.type="edgegraphics"/>
<key for="graphml" id="d7" yfiles.type="resources"/>
<graph edgedefault="directed" id="G">
<node id="n0" yfiles.foldertype="folder"><data key="d6">
  <y:ProxyAutoBoundsNode><y:Realizers active="1">
    <y:GroupNode><y:Geometry x="1"/><y:NodeLabel>Group 1</y:NodeLabel></y:GroupNode>
    <y:GroupNode><y:NodeLabel>Deck<y:LabelModel/></y:NodeLabel></y:GroupNode>
  </y:Realizers></y:ProxyAutoBoundsNode></data>
  <graph edgedefault="directed" id="n0:"><node id="n0::n0"><data key="d6">
    <y:GenericNode><y:NodeLabel>Mate</y:NodeLabel><y:NodeLabel>since May</y:NodeLabel></y:GenericNode>
  </data><port name="p"/></node></graph></node>
<edge id="e0" source="n0::n0" target="n0" sourceport="p"><data key="d9"><y:PolyLineEdge><y:EdgeLabel>runs</y:EdgeLabel></y:PolyLineEdge></data></edge>
</graph><data key="d7"><y:Resources/></data>`,
    ' xmlns:y="http://www.yworks.com/xml/graphml"',
  ),

  "gephi.gexf": `<?xml version="1.0" encoding="UTF-8"?>
<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz" version="1.3">
<meta lastmodifieddate="2024-05-01"><creator>Gephi 0.10</creator><description></description></meta>
<graph defaultedgetype="undirected" mode="dynamic">
<attributes class="node" mode="static"><attribute id="mc" title="Modularity Class" type="integer"><default>0</default></attribute>
<attribute id="f" title="flags" type="liststring"/><attribute id="c" title="crew" type="long"/></attributes>
<nodes><node id="0" label="Ada"><attvalues><attvalue for="mc" value="3"></attvalue><attvalue for="f" value="[red, 'a, b']"/>
<attvalue for="c" value="4" start="2001" end="2003"/><attvalue for="c" value="NaN" start="2004"/></attvalues>
<viz:size value="10.0"/><viz:position x="-1.5" y="2.0"/><viz:color r="0" g="9" b="255"/>
<nodes><node id="1" label="Boat"><attvalues><attvalue for="f" value="x|y"/></attvalues><spells><spell start="2020-01-02"/></spells></node></nodes></node>
<node id="2" pid="0"/></nodes>
<edges><edge id="0" source="0" target="1" weight="2.5" kind="carries" type="directed"/>
<edge id="1" source="1" target="2" label="near"/></edges></graph></gexf>`,

  "networkx.json": `{"directed": false, "multigraph": true, "graph": {"name": "Ferries"},
"nodes": [{"depth": NaN, "note": "NaN", "id": 20}, {"id": [0, 1], "n": 9007199254740993}],
"edges": [{"km": 1.5, "source": 20, "target": [0, 1], "key": 0}]}`,

  "d3-by-place.json": `{"nodes":[{"name":"Ida","group":1},{"name":"Jo","group":2},],"links":[{"source":1,"target":0,"value":3}]}`,

  "d3-by-name.json": `{"links":[{"source":{"id":5,"name":"Jo"},"target":"Ida"}],"nodes":[{"id":4,"name":"Ida"},{"id":5,"name":"Jo"}]}`,

  "graphology.json": `{"options":{"type":"mixed"},"nodes":[{"key":"a","attributes":{"size":2}}],
"edges":[{"key":"e1","source":"a","target":"a","attributes":{"km":1}}]}`,

  "desktop.cyjs": `{
  "format_version" : "1.0", "generated_by" : "cytoscape-3.10.2", "target_cytoscapejs_version" : "~2.1",
  "data" : { "shared_name" : "Ferries", "SUID" : 52 },
  "elements" : {
    "nodes" : [ { "data" : { "id" : "61", "name" : "Ada", "source" : "log" }, "position" : { "x" : 1.5, "y" : 2.0 }, "selected" : false } ],
    "edges" : [ { "data" : { "id" : "70", "source" : "61", "target" : "61", "interaction" : "tows" }, "selected" : false } ]
  }
}`,

  "cytoscape-js.json": `[{"group":"nodes","data":{"id":"p"},"classes":""},{"data":{"id":"a","parent":"p"},"classes":"ship old"},
{"data":{"source":"a","target":"p"}}]`,

  "ships.csv": `shipId:ID(Ship),name,tons:float,calls:int[],afloat:boolean,memo:IGNORE,:LABEL
1,007,1.10,3;4,true,x,Ship;Ferry
2,Bo at,,,false,y,Ship
`,
  "ports.csv": `:ID(Port){label:Port}|name:string\n1|Kiel\n`,
  "calls.csv": `:START_ID(Ship),:END_ID(Port),:TYPE,at:date\n1,1,CALLS_AT,2020-01-02\n2,1,LEFT,\n`,

  "neptune-vertices.csv": `~id, ~label, code:String(single), tags:String[], depth:Double\nv/1,port;town,1.10,a\\;b;c,Infinity\n`,
  "neptune-edges.csv": `~id,~from,~to,~label,km:Int\ne1,v/1,v/1,route,12\n`,

  "apoc.csv": `"_id","_labels","born","name","version","_start","_end","_type","name","roles"
"0",":Ship:Ferry","1999","Ada","1.10",,,,,
"1",":Port","","Kiel","",,,,,
,,,,,"0","1","CALLS_AT","night","[""mail""]"
`,

  "relaxed.jsonl": `{"_id":{"$oid":"65f0c0ffee00000000000001"},"at":{"$date":"2024-03-01T10:00:00Z"},"of":[{"$oid":"65f0c0ffee00000000000002"}],"n":4}
{"_id":"Kiel Canal","re":{"$regularExpression":{"pattern":"a","options":""}}}
`,
  "canonical.json": `[{"_id":{"$numberInt":"7"},"at":{"$date":{"$numberLong":"-86400000"}},"n":{"$numberLong":"9007199254740993"},
"x":{"$numberDouble":"NaN"},"fare":{"$numberDecimal":"9.90"},"fine":{"$numberDecimal":"0.12345678901234567890"}}]`,
  "mongo.csv": `_id,name\nObjectId(65f0c0ffee00000000000001),Ada\n`,

  "snap.txt": `# Undirected graph: ferries.txt\n# FromNodeId\tToNodeId\n0\t1\n1\t2\n`,
};
