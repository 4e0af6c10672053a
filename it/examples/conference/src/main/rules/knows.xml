<rule id="knows" xmlns:c="http://example.org/conference/" xmlns:foaf="http://xmlns.com/foaf/0.1/">
  <text>Those who wrote a paper together know each other.</text>
  <condition>
    <con>{ ?paper c:author ?one, ?other . FILTER (?one != ?other) }</con>
  </condition>
  <action>{ ?one foaf:knows ?other . }</action>
</rule>
