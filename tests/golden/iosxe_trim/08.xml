<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:37Z">
      <data>
        <native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
          <segment-routing>
            <mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing">
              <global-block>
                <range-start>20000</range-start>
                <range-end>20999</range-end>
              </global-block>
              <local-block>
                <range-end>15099</range-end>
              </local-block>
              <connected-prefix-sid-map>
                <address-family>
                  <ipv4/>
                  <ipv4-strict-spf>
                    <ipv4>
                      <strict-spf/>
                    </ipv4>
                  </ipv4-strict-spf>
                  <ipv4-algorithm>
                    <ipv4/>
                  </ipv4-algorithm>
                </address-family>
              </connected-prefix-sid-map>
              <mapping-server>
                <prefix-sid-map>
                  <address-family>
                    <ipv4>
                      <prefixes>
                        <ipprefix>198.51.100.0/24</ipprefix>
                        <index>
                          <range-start>200</range-start>
                        </index>
                      </prefixes>
                      <prefixes>
                        <ipprefix>203.0.113.8/32</ipprefix>
                        <absolute>
                          <range-start>20222</range-start>
                          <range>3</range>
                        </absolute>
                      </prefixes>
                    </ipv4>
                    <ipv4-strict-spf>
                      <ipv4>
                        <strict-spf>
                          <prefixes>
                            <ipprefix>198.51.100.0/24</ipprefix>
                            <index>
                              <range-start>210</range-start>
                              <range>3</range>
                            </index>
                          </prefixes>
                          <prefixes>
                            <ipprefix>203.0.113.8/32</ipprefix>
                            <index>
                              <range-start>232</range-start>
                              <range>2</range>
                            </index>
                          </prefixes>
                        </strict-spf>
                      </ipv4>
                    </ipv4-strict-spf>
                  </address-family>
                </prefix-sid-map>
              </mapping-server>
              <set-attributes>
                <address-family>
                  <ipv4/>
                </address-family>
              </set-attributes>
            </mpls>
          </segment-routing>
        </native>
      </data>
    </rpc-reply>
  </reply>
  <gathered><![CDATA[
    srgb:
    - {lower_bound: 20000, upper_bound: 20999}
    srlb:
    - {lower_bound: 15000, upper_bound: 15099}
    mapping_policies:
    - name: default
      entries:
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 200}
      - {prefix: 203.0.113.8/32, algorithm: shortest-path, start_sid: 20222, value_type: absolute, range: 3}
      - {prefix: 198.51.100.0/24, algorithm: strict-spf, start_sid: 210, range: 3}
      - {prefix: 203.0.113.8/32, algorithm: strict-spf, start_sid: 232, range: 2}
  ]]></gathered>
  <intent state="replaced"><![CDATA[
    srlb: []
    connected_prefix_sids: []
    local_prefix_sids: []
    mapping_policies: []
    ospf: []
    flex_algo_sids: []
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
        <segment-routing>
          <mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing">
            <local-block nc:operation="remove"/>
            <mapping-server>
              <prefix-sid-map>
                <address-family>
                  <ipv4>
                    <prefixes nc:operation="remove">
                      <ipprefix>198.51.100.0/24</ipprefix>
                    </prefixes>
                    <prefixes nc:operation="remove">
                      <ipprefix>203.0.113.8/32</ipprefix>
                    </prefixes>
                  </ipv4>
                  <ipv4-strict-spf>
                    <ipv4>
                      <strict-spf>
                        <prefixes nc:operation="remove">
                          <ipprefix>198.51.100.0/24</ipprefix>
                        </prefixes>
                        <prefixes nc:operation="remove">
                          <ipprefix>203.0.113.8/32</ipprefix>
                        </prefixes>
                      </strict-spf>
                    </ipv4>
                  </ipv4-strict-spf>
                </address-family>
              </prefix-sid-map>
            </mapping-server>
          </mpls>
        </segment-routing>
      </native>
    </config>
  </edit>
  <undo>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
        <segment-routing>
          <mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing">
            <local-block>
              <range-end>15099</range-end>
              <range-start>15000</range-start>
            </local-block>
            <mapping-server>
              <prefix-sid-map>
                <address-family>
                  <ipv4>
                    <prefixes>
                      <ipprefix>198.51.100.0/24</ipprefix>
                      <index>
                        <range-start>200</range-start>
                      </index>
                    </prefixes>
                    <prefixes>
                      <ipprefix>203.0.113.8/32</ipprefix>
                      <absolute>
                        <range>3</range>
                        <range-start>20222</range-start>
                      </absolute>
                    </prefixes>
                  </ipv4>
                  <ipv4-strict-spf>
                    <ipv4>
                      <strict-spf>
                        <prefixes>
                          <ipprefix>198.51.100.0/24</ipprefix>
                          <index>
                            <range>3</range>
                            <range-start>210</range-start>
                          </index>
                        </prefixes>
                        <prefixes>
                          <ipprefix>203.0.113.8/32</ipprefix>
                          <index>
                            <range>2</range>
                            <range-start>232</range-start>
                          </index>
                        </prefixes>
                      </strict-spf>
                    </ipv4>
                  </ipv4-strict-spf>
                </address-family>
              </prefix-sid-map>
            </mapping-server>
          </mpls>
        </segment-routing>
      </native>
    </config>
  </undo>
</case>
