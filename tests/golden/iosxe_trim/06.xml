<case>
  <reply>
    <rpc-reply xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" message-id="" last-modified="2026-12-24T22:47:37Z">
      <data>
        <native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
          <segment-routing>
            <mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing">
              <global-block>
                <range-start>100</range-start>
                <range-end>1099</range-end>
              </global-block>
              <local-block>
                <range-end>15099</range-end>
              </local-block>
              <connected-prefix-sid-map>
                <address-family>
                  <ipv4>
                    <prefixes>
                      <ipprefix>10.1.0.0/24</ipprefix>
                      <index>
                        <range-start>21</range-start>
                        <range>2</range>
                      </index>
                    </prefixes>
                    <prefixes>
                      <ipprefix>192.0.2.1/32</ipprefix>
                      <index>
                        <range-start>1</range-start>
                        <range>2</range>
                      </index>
                    </prefixes>
                  </ipv4>
                  <ipv4-strict-spf>
                    <ipv4>
                      <strict-spf>
                        <prefixes>
                          <ipprefix>192.0.2.1/32</ipprefix>
                          <index>
                            <range-start>12</range-start>
                          </index>
                        </prefixes>
                      </strict-spf>
                    </ipv4>
                  </ipv4-strict-spf>
                  <ipv4-algorithm>
                    <ipv4>
                      <algorithm>
                        <flex-algo-number>255</flex-algo-number>
                        <prefixes>
                          <ipprefix>10.1.0.0/24</ipprefix>
                          <index>
                            <range-start>910</range-start>
                          </index>
                        </prefixes>
                      </algorithm>
                    </ipv4>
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
                          <range-start>201</range-start>
                          <range>3</range>
                        </index>
                      </prefixes>
                      <prefixes>
                        <ipprefix>203.0.113.8/32</ipprefix>
                        <index>
                          <range-start>221</range-start>
                        </index>
                      </prefixes>
                    </ipv4>
                    <ipv4-strict-spf>
                      <ipv4>
                        <strict-spf>
                          <prefixes>
                            <ipprefix>198.51.100.0/24</ipprefix>
                            <index>
                              <range-start>210</range-start>
                            </index>
                          </prefixes>
                          <prefixes>
                            <ipprefix>203.0.113.8/32</ipprefix>
                            <absolute>
                              <range-start>332</range-start>
                              <range>2</range>
                            </absolute>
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
    - {lower_bound: 100, upper_bound: 1099}
    srlb:
    - {lower_bound: 15000, upper_bound: 15099}
    connected_prefix_sids:
    - {prefix: 10.1.0.0/24, algorithm: shortest-path, start_sid: 21, range: 2}
    - {prefix: 192.0.2.1/32, algorithm: shortest-path, start_sid: 1, range: 2}
    - {prefix: 192.0.2.1/32, algorithm: strict-spf, start_sid: 12}
    mapping_policies:
    - name: default
      entries:
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 201, range: 3}
      - {prefix: 203.0.113.8/32, algorithm: shortest-path, start_sid: 221}
      - {prefix: 198.51.100.0/24, algorithm: strict-spf, start_sid: 210}
      - {prefix: 203.0.113.8/32, algorithm: strict-spf, start_sid: 332, value_type: absolute, range: 2}
    flex_algo_sids:
    - {prefix: 10.1.0.0/24, algorithm: 255, start_sid: 910}
  ]]></gathered>
  <intent state="deleted"><![CDATA[
    mapping_policies:
    - name: default
      entries:
      - {prefix: 198.51.100.0/24, algorithm: strict-spf, start_sid: 212, value_type: index}
      - {prefix: 198.51.100.0/24, algorithm: shortest-path, start_sid: 201, value_type: index, range: 3}
      - {prefix: 203.0.113.8/32, algorithm: shortest-path, start_sid: 220}
      - {prefix: 203.0.113.8/32, algorithm: strict-spf, start_sid: 231, value_type: index, range: 3}
    isis: []
  ]]></intent>
  <edit>
    <config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:nc="urn:ietf:params:xml:ns:netconf:base:1.0">
      <native xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-native">
        <segment-routing>
          <mpls xmlns="http://cisco.com/ns/yang/Cisco-IOS-XE-segment-routing">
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
            <mapping-server>
              <prefix-sid-map>
                <address-family>
                  <ipv4>
                    <prefixes>
                      <ipprefix>198.51.100.0/24</ipprefix>
                      <index>
                        <range>3</range>
                        <range-start>201</range-start>
                      </index>
                    </prefixes>
                    <prefixes>
                      <ipprefix>203.0.113.8/32</ipprefix>
                      <index>
                        <range-start>221</range-start>
                      </index>
                    </prefixes>
                  </ipv4>
                  <ipv4-strict-spf>
                    <ipv4>
                      <strict-spf>
                        <prefixes>
                          <ipprefix>198.51.100.0/24</ipprefix>
                          <index>
                            <range-start>210</range-start>
                          </index>
                        </prefixes>
                        <prefixes>
                          <ipprefix>203.0.113.8/32</ipprefix>
                          <absolute>
                            <range>2</range>
                            <range-start>332</range-start>
                          </absolute>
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
